"use strict";
Object.defineProperty(exports, "__esModule", { value: true });
exports.regionsAround = void 0;
exports.regionsOf = regionsOf;
exports.isSound = isSound;
const containers_1 = require("../syntax/containers");
const holes_1 = require("../syntax/holes");
const navigation_1 = require("../syntax/navigation");
const nodes_1 = require("../syntax/nodes");
const text_1 = require("../syntax/text");
function chosenForms(source, selection) {
    const { root, text } = source;
    const [start, end] = [(0, text_1.skipWhitespace)(text, selection.start), (0, text_1.skipWhitespaceBack)(text, selection.end)];
    if (start >= end) {
        const topLevel = (0, navigation_1.childAt)(root, (0, containers_1.currentForm)(source, selection.start)?.form.startIndex ?? selection.start);
        return topLevel && (0, nodes_1.extentOf)(topLevel);
    }
    const around = [...(0, containers_1.outwardsFrom)((0, containers_1.containerAt)(source, start))];
    const parent = around.find(({ inside }) => (0, text_1.contains)(inside, { start, end }))?.node ?? root;
    return {
        start: (0, navigation_1.childAt)(parent, start)?.startIndex ?? start,
        end: (0, navigation_1.childAt)(parent, end - 1)?.endIndex ?? end,
    };
}
function regionOf({ root, text }, span) {
    const nodes = [];
    let node = (0, navigation_1.childBeside)(text, root, span.start, 'forward');
    for (; node && node.startIndex < span.end; node = (0, navigation_1.childBeside)(text, root, node.endIndex, 'forward'))
        if (nodes.push(node) && node.endIndex >= span.end)
            break;
    const [start, end] = [nodes[0]?.startIndex ?? span.start, nodes.at(-1)?.endIndex ?? span.end];
    (0, holes_1.requireParsed)(root, span.start, span.end);
    const isFirstOfFile = start === span.start && !(0, navigation_1.formBeside)(text, root, start, 'backward');
    const indentsFirstLine = (0, text_1.isFirstOnLine)(text, span.start) && !isFirstOfFile;
    return { start: (0, text_1.skipBlanksBack)(text, start), end, nodes, free: [{ ...span, indentsFirstLine }] };
}
function regionsOf(source, spans) {
    const regions = [];
    for (const span of spans.toSorted((a, b) => a.start - b.start || b.end - a.end)) {
        const last = regions.at(-1);
        const lastFree = last?.free.at(-1);
        if (lastFree && (0, text_1.contains)(lastFree, span))
            continue;
        const region = regionOf(source, span);
        if (!last || !(0, text_1.onOneLine)(source.text, last.end, region.start))
            regions.push(region);
        else {
            last.nodes = last.nodes.concat(region.nodes.filter(({ startIndex }) => startIndex >= last.end));
            last.end = Math.max(last.end, region.end);
            if (lastFree && span.start < lastFree.end)
                lastFree.end = span.end;
            else
                last.free.push(...region.free);
        }
    }
    return regions;
}
const regionsAround = (source, selections) => regionsOf(source, selections.flatMap((selection) => chosenForms(source, selection) ?? []));
exports.regionsAround = regionsAround;
function isSound(source, { nodes }) {
    if (!source.root.hasError)
        return true;
    const start = nodes[0]?.startIndex ?? 0;
    const isWhole = (node) => !node.hasError && ((0, nodes_1.isForm)(node) || (0, nodes_1.kindOf)(node) === 'comment');
    return nodes.every(isWhole) && start === (0, text_1.lineStart)(source.text, start) && (0, navigation_1.strayQuote)(source) === null;
}
