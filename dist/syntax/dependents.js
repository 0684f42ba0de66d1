"use strict";
Object.defineProperty(exports, "__esModule", { value: true });
exports.dependentsOf = dependentsOf;
const containers_1 = require("./containers");
const navigation_1 = require("./navigation");
const nodes_1 = require("./nodes");
const text_1 = require("./text");
const SMALL = 10_000;
const DECIDING_FORMS = 4;
const isSmall = ({ node }) => node.endIndex - node.startIndex <= SMALL;
function isNearHead(text, { node, inside }, edited) {
    if (!(0, nodes_1.isCall)(node))
        return false;
    const last = (0, navigation_1.keptFormsAfter)(text, node, inside.start, DECIDING_FORMS)[DECIDING_FORMS - 1];
    return !last || edited.start <= last.startIndex;
}
function dependentsOf(source, edited, reach) {
    const { text } = source;
    let span = edited;
    let levels = 0;
    for (const container of (0, containers_1.outwardsFrom)((0, containers_1.containerAt)(source, edited.start))) {
        if (!(0, text_1.contains)(container.inside, edited) && container.parent)
            continue;
        for (const offset of [span.start - 1, span.end]) {
            const touched = (0, containers_1.elementAt)(text, container, offset);
            if (touched && levels === 0)
                span = (0, text_1.union)(span, (0, nodes_1.spanOf)(touched));
        }
        if (!container.isCollection || !(isSmall(container) || isNearHead(text, container, edited)))
            break;
        span = (0, text_1.union)(span, (0, nodes_1.spanOf)(container.node));
        if (++levels >= reach)
            break;
    }
    return span;
}
