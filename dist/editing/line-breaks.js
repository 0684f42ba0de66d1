"use strict";
Object.defineProperty(exports, "__esModule", { value: true });
exports.lineBreakBeside = lineBreakBeside;
const containers_1 = require("../syntax/containers");
const navigation_1 = require("../syntax/navigation");
const nodes_1 = require("../syntax/nodes");
const text_1 = require("../syntax/text");
const escapes_1 = require("./escapes");
const stretches_1 = require("./stretches");
function lineBreakBeside(source, offset, direction) {
    const { text } = source;
    const isForward = direction === 'forward';
    if (offset !== (isForward ? text_1.lineEnd : text_1.lineStart)(text, offset) || offset === (isForward ? text.length : 0))
        return null;
    const start = isForward ? offset : (0, text_1.lineEnd)(text, (0, text_1.lineStart)(text, offset - 1));
    const end = (0, text_1.nextLineStart)(text, start);
    const next = (0, text_1.skipBlanks)(text, end);
    const literal = (0, navigation_1.literalAround)(source, start);
    const isComment = literal && (0, nodes_1.kindOf)(literal) === 'comment';
    if (isComment && next < (0, text_1.lineEnd)(text, next) && text[next] !== ';')
        return null;
    if ((0, text_1.isFirstOnLine)(text, start)) {
        const margin = (0, text_1.lineStart)(text, start);
        return isForward
            ? { start, end: Math.min(next, end + start - margin), isText: true }
            : { start: margin, end, isText: true };
    }
    if (isComment || (0, stretches_1.quotedAround)(source, start)) {
        const span = isForward
            ? { start, end: Math.max(end, next - 1) }
            : { start: Math.min(start, (0, text_1.skipBlanksBack)(text, start) + 1), end };
        return { ...(0, escapes_1.outsideEscapes)(source, span), isText: true };
    }
    if (literal)
        return null;
    return { start: isForward ? start : (0, containers_1.startOfBlanks)(text, (0, containers_1.containerAt)(source, start), start), end: next };
}
