"use strict";
Object.defineProperty(exports, "__esModule", { value: true });
exports.dragBackward = exports.dragForward = void 0;
const containers_1 = require("../syntax/containers");
const nodes_1 = require("../syntax/nodes");
const pairs_1 = require("../syntax/pairs");
const text_1 = require("../syntax/text");
const plan_1 = require("./plan");
const targets_1 = require("./targets");
const drag = (direction) => (source, selection) => {
    const { text } = source;
    const target = (0, targets_1.targetOf)(source, selection);
    const container = target?.container;
    if (!container || (container.isCollection && container.node.hasError))
        return null;
    const isForward = direction === 'forward';
    const pairs = (0, pairs_1.pairsIn)(text, container);
    const touched = pairs.filter((pair) => pair.start < target.end && target.start < pair.end);
    const dragged = {
        start: Math.min(target.start, touched[0]?.start ?? Infinity),
        end: Math.max(target.end, touched.at(-1)?.end ?? 0),
    };
    let form = (0, containers_1.elementBeside)(text, container, isForward ? dragged.end : dragged.start, direction);
    while (touched.length > 0 && form && (0, nodes_1.kindOf)(form) === 'discard') {
        form = (0, containers_1.elementBeside)(text, container, isForward ? form.endIndex : form.startIndex, direction);
    }
    if (!form || form.hasError)
        return null;
    const beside = (0, nodes_1.spanOf)(form);
    const pair = pairs.find((candidate) => (0, text_1.contains)(candidate, beside));
    const isDiscard = (span) => text.startsWith('#_', span.start);
    if (touched.length > 0 ? !pair : pair && !isDiscard(dragged))
        return null;
    const neighbour = pair ?? beside;
    const [left, right] = isForward ? [dragged, neighbour] : [neighbour, dragged];
    const between = text.slice(left.end, right.start);
    const edits = [
        { ...left, text: (0, plan_1.gapBefore)(text, left.start) + (0, text_1.textOf)(text, right) + (between ? '' : ' ') },
        { ...right, text: (0, text_1.textOf)(text, left) + (0, plan_1.gapAfter)(text, right.end) },
    ];
    const start = isForward ? (0, plan_1.mapOffset)(right.start, edits) : left.start + (0, plan_1.gapBefore)(text, left.start).length;
    return { edits, selection: (0, targets_1.carried)(selection, dragged, start) };
};
exports.dragForward = drag('forward');
exports.dragBackward = drag('backward');
