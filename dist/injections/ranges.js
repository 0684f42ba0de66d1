"use strict";
Object.defineProperty(exports, "__esModule", { value: true });
exports.offsetSpan = offsetSpan;
exports.hostOf = hostOf;
exports.withEscapesRead = withEscapesRead;
const nodes_1 = require("../syntax/nodes");
const text_1 = require("../syntax/text");
function moved(text, offset, rows, columns) {
    if (rows === 0)
        return offset + columns;
    let line = (0, text_1.lineStart)(text, offset);
    const column = offset - line;
    for (let row = 0; row < rows && line < text.length; row++)
        line = Math.min((0, text_1.nextLineStart)(text, line), text.length);
    for (let row = 0; row > rows && line > 0; row--)
        line = (0, text_1.lineStart)(text, line - 1);
    return Math.min(line + Math.max(0, column + columns), (0, text_1.lineEnd)(text, line));
}
function offsetSpan(text, node, offsets) {
    const whole = (0, nodes_1.extentOf)(node);
    if (!offsets)
        return whole;
    const [startRow = 0, startColumn = 0, endRow = 0, endColumn = 0] = offsets;
    const start = Math.max(whole.start, moved(text, whole.start, startRow, startColumn));
    const end = Math.min(whole.end, moved(text, whole.end, endRow, endColumn));
    return start <= end ? { start, end } : whole;
}
function hostOf(node, span) {
    const content = (0, nodes_1.isQuotedText)(node) ? (0, nodes_1.valueOf)(node) : null;
    return content && (0, text_1.contains)((0, nodes_1.extentOf)(content), span) ? content : node;
}
function withEscapesRead(text, host, span) {
    if ((0, nodes_1.kindOf)(host) !== 'content')
        return [span];
    const holes = (0, nodes_1.childrenOf)(host)
        .filter((escape) => escape.type === 'escape_sequence')
        .map(({ startIndex: start, endIndex: end }) => ({
        start,
        end: '"\\'.includes(text.charAt(start + 1)) ? start + 1 : end,
    }));
    return (0, text_1.subtract)(span, holes);
}
