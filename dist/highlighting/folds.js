"use strict";
Object.defineProperty(exports, "__esModule", { value: true });
exports.findFolds = findFolds;
const limits_1 = require("../limits");
const nodes_1 = require("../syntax/nodes");
const text_1 = require("../syntax/text");
const captures_1 = require("./captures");
const TO_END = { 'fold.endAt': 'endPosition' };
function opensWithComment(text, root, line) {
    const start = (0, text_1.skipBlanks)(text, line === 0 && text[0] === '\uFEFF' ? 1 : line);
    const node = text[start] === ';' ? root.descendantForIndex(start, start + 1) : null;
    return node !== null && (0, nodes_1.kindOf)(node) === 'comment';
}
function endOfCommentRun(text, root, comment) {
    const { start, end } = (0, nodes_1.spanOf)(comment);
    if (!(0, text_1.isFirstOnLine)(text, start))
        return null;
    const line = (0, text_1.lineStart)(text, start);
    if (line > 0 && opensWithComment(text, root, (0, text_1.lineStart)(text, line - 1)))
        return null;
    let last = end;
    while (opensWithComment(text, root, (0, text_1.nextLineStart)(text, last)))
        last = (0, text_1.lineEnd)(text, (0, text_1.nextLineStart)(text, last));
    return (0, text_1.pointAt)(text, last, start, comment.startPosition);
}
function foldOf(text, root, node) {
    if ((0, nodes_1.kindOf)(node) === 'comment') {
        const to = endOfCommentRun(text, root, node);
        return to && { from: node, to };
    }
    if (node.startPosition.row === node.endPosition.row)
        return null;
    if ((0, nodes_1.kindOf)(node) === 'discard') {
        const last = root.descendantForIndex(node.endIndex - 1, node.endIndex);
        return { from: node, to: last && /^[)\]}"]$/.test(last.type) ? last.startPosition : node.endPosition };
    }
    const [open, close] = [node.childForFieldName('open'), node.lastChild];
    return open && close && !close.isMissing ? { from: open, to: close.startPosition } : null;
}
const opensAbove = (text, node, row) => node.startPosition.row < row && !'^#'.includes(text.charAt(node.startIndex));
function narrowed(text, root, options) {
    const { startPosition: start, endPosition: end } = options;
    if (!start || end?.row !== start.row + 1 || end.column !== 0)
        return options;
    const rowEnd = { row: start.row, column: limits_1.LIMITS.lineLength };
    const innermost = root.descendantForPosition(rowEnd, end);
    return innermost && opensAbove(text, innermost, start.row)
        ? null
        : { startPosition: rowEnd, endPosition: end };
}
function findFolds(root, options, run) {
    const text = (0, nodes_1.textOfTree)(root.tree);
    const wanted = narrowed(text, root, options);
    return (wanted ? run(wanted) : []).flatMap(({ name, node }) => {
        if (opensAbove(text, node, options.startPosition?.row ?? 0))
            return [];
        const fold = foldOf(text, root, node);
        if (!fold || fold.to.row <= fold.from.startPosition.row)
            return [];
        const range = { ...(0, captures_1.rangeOf)(fold.from), endIndex: node.endIndex, endPosition: fold.to, tree: root.tree };
        return { name, node: range, setProperties: TO_END };
    });
}
