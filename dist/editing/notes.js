"use strict";
Object.defineProperty(exports, "__esModule", { value: true });
exports.isLintMark = void 0;
exports.withNotes = withNotes;
exports.commentAtLineEnd = commentAtLineEnd;
const navigation_1 = require("../syntax/navigation");
const nodes_1 = require("../syntax/nodes");
const text_1 = require("../syntax/text");
const isLintMark = (node) => (0, nodes_1.kindOf)(node) === 'discard' && /^#_\s*(?:\{\s*)?:[\w.-]+\/(?:ignore|disable)\b/.test(node.text);
exports.isLintMark = isLintMark;
function pastClosers(text, offset) {
    const closers = /(?:[ \t]*[,)\]}])*/y;
    closers.lastIndex = offset;
    closers.test(text);
    return closers.lastIndex;
}
function isCommentAbove(text, { inside }, node, below) {
    const start = node.startIndex;
    const hasOwnLine = (0, text_1.isFirstOnLine)(text, start) || (0, text_1.skipBlanks)(text, inside.start) === start;
    return text[start] === ';' && hasOwnLine && (0, text_1.onOneLine)(text, node.endIndex, below);
}
function withNotes(text, container, { start, end }, hasComments) {
    const isNote = (node) => (0, exports.isLintMark)(node) || (hasComments && isCommentAbove(text, container, node, start));
    for (;;) {
        const previous = (0, navigation_1.childBeside)(text, container.node, start, 'backward');
        if (!previous || previous.hasError || !isNote(previous))
            break;
        start = previous.startIndex;
    }
    const past = pastClosers(text, end);
    const isCommented = hasComments && text[(0, text_1.skipBlanks)(text, past)] === ';';
    return { start, end, comment: isCommented ? { start: past, end: (0, text_1.lineEnd)(text, past) } : null };
}
function commentAtLineEnd(text, offset, comment, lineBreak) {
    if (comment === '')
        return [];
    const start = pastClosers(text, offset);
    const end = (0, text_1.skipBlanks)(text, start);
    return [
        end === (0, text_1.lineEnd)(text, end)
            ? { ...(0, text_1.caret)(start), text: comment }
            : { start, end, text: comment + lineBreak },
    ];
}
