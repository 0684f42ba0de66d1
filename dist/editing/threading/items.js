"use strict";
Object.defineProperty(exports, "__esModule", { value: true });
exports.spansLines = exports.conflictIn = void 0;
exports.lineBreakIn = lineBreakIn;
exports.elementsOf = elementsOf;
const limits_1 = require("../../limits");
const forms_1 = require("../../syntax/forms");
const holes_1 = require("../../syntax/holes");
const navigation_1 = require("../../syntax/navigation");
const nodes_1 = require("../../syntax/nodes");
const text_1 = require("../../syntax/text");
function lineBreakIn(text, list, width) {
    const column = list.startPosition.column + width;
    return (0, text_1.lineBreakNear)(text, list.startIndex) + ' '.repeat(column > limits_1.LIMITS.lineLength ? 0 : column);
}
const conflictIn = (text, list) => (0, nodes_1.childrenOf)(list).some((child) => (0, nodes_1.isForm)(child) && (0, navigation_1.isRemark)(text, child))
    ? 'This form has a merge conflict.'
    : null;
exports.conflictIn = conflictIn;
function elementsOf(text, list, lineBreak) {
    const { inside } = (0, forms_1.delimitersOf)(list);
    (0, holes_1.requireParsed)(list, inside.start, inside.end);
    const elements = [];
    let [above, start] = ['', 0];
    for (const node of (0, nodes_1.childrenOf)(list)) {
        if (node.startIndex < inside.start || node.startIndex >= inside.end)
            continue;
        const span = (0, nodes_1.spanOf)(node);
        const last = elements.at(-1);
        if (above === '')
            start = span.start;
        if ((0, nodes_1.kindOf)(node) === 'comment' && above === '' && last && (0, text_1.onOneLine)(text, last.end, span.start)) {
            last.after = ` ${(0, text_1.textOf)(text, span)}`;
            last.end = span.end;
        }
        else if ((0, nodes_1.kindOf)(node) === 'comment' || (0, nodes_1.kindOf)(node) === 'discard') {
            above +=
                (0, text_1.textOf)(text, span) + ((0, text_1.onOneLine)(text, span.end, (0, text_1.skipWhitespace)(text, span.end)) ? ' ' : lineBreak);
        }
        else {
            elements.push({ node, above, text: (0, text_1.textOf)(text, span), after: '', start, end: span.end });
            above = '';
        }
    }
    return { elements, rest: above };
}
const spansLines = ({ above, text }) => (above + text).includes('\n');
exports.spansLines = spansLines;
