"use strict";
Object.defineProperty(exports, "__esModule", { value: true });
exports.quotedAround = quotedAround;
exports.stretchFrom = stretchFrom;
const containers_1 = require("../syntax/containers");
const forms_1 = require("../syntax/forms");
const navigation_1 = require("../syntax/navigation");
const nodes_1 = require("../syntax/nodes");
const text_1 = require("../syntax/text");
const escapes_1 = require("./escapes");
function lineEdge(text, offset, direction) {
    if (direction === 'forward')
        return (0, text_1.lineEnd)(text, offset);
    const margin = (0, text_1.lineStart)(text, offset);
    return (0, text_1.skipBlanks)(text, margin) < offset ? (0, text_1.skipBlanks)(text, margin) : margin;
}
function quotedAround(source, offset) {
    const literal = (0, navigation_1.literalAround)(source, offset);
    const inside = literal && (0, nodes_1.isQuotedText)(literal) ? (0, forms_1.delimitersOf)(literal).inside : null;
    return inside && (0, text_1.contains)(inside, (0, text_1.caret)(offset)) ? inside : null;
}
function inString(source, offset, inside, direction, reach) {
    const edge = reach === 'line' ? lineEdge(source.text, offset, direction) : null;
    return (0, escapes_1.outsideEscapes)(source, direction === 'forward'
        ? { start: offset, end: Math.min(inside.end, edge ?? Infinity) }
        : { start: Math.max(inside.start, edge ?? 0), end: offset });
}
function inComment(comment, offset, direction) {
    if (direction === 'forward')
        return { start: offset, end: Math.max(offset, (0, nodes_1.spanOf)(comment).end) };
    const mark = /^(?:#!|;+) ?/.exec(comment.text)?.[0] ?? '';
    return { start: Math.min(offset, comment.startIndex + mark.length), end: offset };
}
function cutAt(text, container, offset, direction) {
    const element = (0, containers_1.elementAt)(text, container, offset);
    if (!element || element.startIndex === offset)
        return offset;
    const isInName = ['symbol', 'keyword'].includes((0, nodes_1.kindOf)(element)) && offset > (0, forms_1.bareStart)(element);
    if (direction === 'forward')
        return isInName && /[^:/]/.test(text.charAt(offset - 1)) ? offset : element.startIndex;
    const leavesName = isInName && /^-?[\p{L}*<>=?!_]/u.test(text.slice(offset, element.endIndex));
    return leavesName || offset === (0, forms_1.bareStart)((0, forms_1.withoutPrefixes)(element)) ? offset : element.endIndex;
}
function isSound(text, parent, span) {
    let child = (0, navigation_1.childBeside)(text, parent, span.start, 'forward');
    for (; child && child.startIndex < span.end; child = (0, navigation_1.childBeside)(text, parent, child.endIndex, 'forward')) {
        if (child.hasError || !child.isNamed)
            return false;
    }
    return true;
}
function inCode(source, offset, direction, reach) {
    const { text } = source;
    const container = (0, containers_1.containerAt)(source, offset);
    const { node, inside, isCollection } = container;
    if (isCollection && node.hasError)
        return null;
    const isForward = direction === 'forward';
    const cut = cutAt(text, container, offset, direction);
    const whole = isForward ? { start: cut, end: inside.end } : { start: inside.start, end: cut };
    if (isCollection && reach === 'list')
        return whole;
    const edge = lineEdge(text, offset, direction);
    const span = isForward
        ? { start: cut, end: Math.min(edge, inside.end) }
        : { start: Math.max(edge, inside.start, Number(text[0] === '\uFEFF')), end: cut };
    if (span.start >= span.end)
        return (0, text_1.caret)(offset);
    if (node.hasError && !isSound(text, node, span))
        return null;
    const atEdge = (0, navigation_1.childAt)(node, isForward ? span.end - 1 : span.start);
    return atEdge ? (0, text_1.union)(span, (0, nodes_1.spanOf)(atEdge)) : span;
}
function stretchFrom(source, offset, direction, reach) {
    const quoted = quotedAround(source, offset);
    if (quoted)
        return { ...inString(source, offset, quoted, direction, reach), isText: true };
    const literal = (0, navigation_1.literalAround)(source, offset);
    if (literal && (0, nodes_1.kindOf)(literal) === 'comment') {
        const takesAll = direction === 'backward' && reach === 'line' && offset >= (0, nodes_1.spanOf)(literal).end;
        if (!takesAll)
            return { ...inComment(literal, offset, direction), isText: true };
    }
    return inCode(source, offset, direction, reach);
}
