"use strict";
Object.defineProperty(exports, "__esModule", { value: true });
exports.targetOf = targetOf;
exports.carried = carried;
const containers_1 = require("../syntax/containers");
const navigation_1 = require("../syntax/navigation");
const nodes_1 = require("../syntax/nodes");
const text_1 = require("../syntax/text");
const plan_1 = require("./plan");
function formsTouchedBy({ text }, container, selection) {
    const first = (0, containers_1.elementBeside)(text, container, selection.start, 'forward');
    const last = (0, containers_1.elementAt)(text, container, selection.end - 1) ??
        (0, containers_1.elementBeside)(text, container, selection.end, 'backward');
    if (!first || !last || first.startIndex > last.startIndex)
        return null;
    if (container.node.hasError) {
        for (let child = first;;) {
            if (child.hasError || !child.isNamed)
                return null;
            const next = child.id === last.id ? null : (0, navigation_1.childBeside)(text, container.node, child.endIndex, 'forward');
            if (!next)
                break;
            child = next;
        }
    }
    return { start: first.startIndex, end: last.endIndex, container };
}
function soundTarget(source, selection) {
    if ((0, text_1.isEmpty)(selection)) {
        const current = (0, containers_1.currentForm)(source, selection.start);
        return current && !current.form.hasError
            ? { ...(0, nodes_1.spanOf)(current.form), container: current.container }
            : null;
    }
    const around = [...(0, containers_1.outwardsFrom)((0, containers_1.containerAt)(source, selection.start))];
    const container = around.find(({ inside }) => (0, text_1.contains)(inside, selection));
    return container ? formsTouchedBy(source, container, selection) : null;
}
function targetOf(source, selection) {
    const target = soundTarget(source, selection);
    return target?.container?.node.hasError && (0, plan_1.gapBefore)(source.text, target.start) ? null : target;
}
function carried(selection, target, start) {
    const within = (offset) => start + Math.min(Math.max(offset, target.start), target.end) - target.start;
    return { start: within(selection.start), end: within(selection.end) };
}
