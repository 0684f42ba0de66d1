"use strict";
Object.defineProperty(exports, "__esModule", { value: true });
exports.isRemark = exports.pathAround = void 0;
exports.childAt = childAt;
exports.pathTo = pathTo;
exports.childBeside = childBeside;
exports.formBeside = formBeside;
exports.keptFormsAfter = keptFormsAfter;
exports.literalAround = literalAround;
exports.strayQuote = strayQuote;
const holes_1 = require("./holes");
const nodes_1 = require("./nodes");
const text_1 = require("./text");
function childAt(parent, offset) {
    (0, holes_1.requireParsed)(parent, offset);
    const child = offset < 0 ? null : parent.firstChildForIndex(offset);
    return child && child.startIndex <= offset ? child : null;
}
function pathTo(root, { start, end }) {
    const path = [];
    for (let node = childAt(root, start); node && node.endIndex >= end; node = childAt(node, start))
        path.push(node);
    return path;
}
const pathAround = (root, offset) => pathTo(root, { start: offset - 1, end: offset + 1 });
exports.pathAround = pathAround;
function childBeside(text, parent, offset, direction) {
    if (direction === 'backward')
        return childAt(parent, (0, text_1.skipWhitespaceBack)(text, offset) - 1);
    return childAt(parent, (0, text_1.skipWhitespace)(text, offset));
}
const isRemark = (text, node) => (0, nodes_1.kindOf)(node) === 'comment' || (0, text_1.isConflictLine)(text, node.startIndex - node.startPosition.column);
exports.isRemark = isRemark;
function formBeside(text, parent, offset, direction) {
    let child = childBeside(text, parent, offset, direction);
    while (child && (0, exports.isRemark)(text, child)) {
        const next = childBeside(text, parent, direction === 'forward' ? child.endIndex : child.startIndex, direction);
        child = next?.id === child.id ? null : next;
    }
    return child && (0, nodes_1.isForm)(child) ? child : null;
}
function keptFormsAfter(text, parent, offset, count) {
    const forms = [];
    let form = formBeside(text, parent, offset, 'forward');
    while (form) {
        if ((0, nodes_1.kindOf)(form) !== 'discard' && forms.push(form) === count)
            break;
        form = formBeside(text, parent, form.endIndex, 'forward');
    }
    return forms;
}
function literalAround({ root, text }, offset) {
    const literal = pathTo(root, { start: offset - 1, end: offset }).find((node) => ['string', 'regex', 'comment', 'character'].includes((0, nodes_1.kindOf)(node)));
    if (!literal)
        return null;
    const runsToEndOfText = (0, nodes_1.kindOf)(literal) === 'comment' && text[literal.endIndex - 1] !== '\n';
    return offset < literal.endIndex || runsToEndOfText ? literal : null;
}
function strayQuote({ root, text }) {
    if (!root.hasError)
        return null;
    let offset = text.lastIndexOf('"');
    while (offset > 0 && text[offset - 1] === '\\')
        offset = text.lastIndexOf('"', offset - 1);
    if (offset < 0)
        return null;
    const path = pathTo(root, { start: offset, end: offset + 1 });
    const isAccountedFor = path.some((node) => ['string', 'regex', 'comment'].includes((0, nodes_1.kindOf)(node)));
    return isAccountedFor ? null : offset;
}
