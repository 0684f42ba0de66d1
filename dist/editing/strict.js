"use strict";
Object.defineProperty(exports, "__esModule", { value: true });
exports.strictDelete = strictDelete;
exports.strictSemicolon = strictSemicolon;
const containers_1 = require("../syntax/containers");
const forms_1 = require("../syntax/forms");
const navigation_1 = require("../syntax/navigation");
const nodes_1 = require("../syntax/nodes");
const scan_1 = require("../syntax/scan");
const text_1 = require("../syntax/text");
const escapes_1 = require("./escapes");
const plan_1 = require("./plan");
function delimitersAround(source, offset) {
    const literal = (0, navigation_1.literalAround)(source, offset);
    const quotes = literal && (0, nodes_1.isQuotedText)(literal) ? [(0, forms_1.delimitersOf)(literal)] : [];
    const collections = [...(0, containers_1.outwardsFrom)((0, containers_1.containerAt)(source, offset))].filter(({ isCollection }) => isCollection);
    return [...quotes.filter(({ inside }) => (0, text_1.contains)(inside, (0, text_1.caret)(offset))), ...collections];
}
function commentAround(source, offset) {
    const literal = (0, navigation_1.literalAround)(source, offset);
    return literal && (0, nodes_1.kindOf)(literal) === 'comment' ? (0, nodes_1.spanOf)(literal) : null;
}
function partsToKeep(source, span) {
    const { text } = source;
    const isCut = ({ inside }) => !(0, text_1.contains)(inside, span);
    const closers = delimitersAround(source, span.start)
        .filter(isCut)
        .map(({ closer }) => closer);
    const openers = delimitersAround(source, span.end)
        .filter(isCut)
        .map(({ opener }) => opener);
    const kept = [...closers, ...openers];
    const [opening, closing] = [commentAround(source, span.start), commentAround(source, span.end)];
    const rest = text.slice(span.end, (0, text_1.lineEnd)(text, span.end));
    if (opening && span.end > opening.end && (kept.length > 0 || !(closing || (0, scan_1.isBalanced)(rest)))) {
        kept.push({ start: opening.end, end: text.indexOf('\n', opening.end) + 1 });
    }
    if (closing && closing.start >= span.start && !(0, scan_1.isBalanced)(rest) && (!opening || kept.length > 0)) {
        kept.push({ start: closing.start, end: closing.start + 1 });
    }
    return kept.sort((a, b) => a.start - b.start);
}
function strictDelete(source, span, direction, isSelection) {
    if (source.root.hasError || (0, text_1.isEmpty)(span))
        return null;
    const isBackward = direction === 'backward';
    const [innermost] = delimitersAround(source, isBackward ? span.end : span.start);
    if (!isSelection && innermost && (0, text_1.isEmpty)(innermost.inside)) {
        const pair = { start: innermost.opener.start, end: innermost.closer.end };
        return (0, plan_1.planWithCursor)([(0, plan_1.removal)(pair)], pair.start);
    }
    const whole = (0, escapes_1.outsideEscapes)(source, span);
    const kept = partsToKeep(source, whole);
    if (kept.length === 0 && (0, text_1.contains)(span, whole))
        return null;
    const edits = (0, text_1.subtract)(whole, kept).map(plan_1.removal);
    if (edits.length > 0 || isSelection)
        return (0, plan_1.planWithCursor)(edits, whole.start);
    const passed = kept.reduce(text_1.union, whole);
    return (0, plan_1.planWithCursor)([], isBackward ? passed.start : passed.end);
}
function strictSemicolon(source, selection) {
    const { root, text } = source;
    if (root.hasError)
        return null;
    const offset = selection.start;
    const isEscaped = (0, escapes_1.outsideEscapes)(source, (0, text_1.caret)(offset)).start < offset;
    const literal = (0, navigation_1.literalAround)(source, offset);
    const isInText = literal && (0, nodes_1.isQuotedText)(literal) && offset >= (0, forms_1.delimitersOf)(literal).inside.start;
    if (isEscaped || isInText || commentAround(source, offset))
        return null;
    if ((0, scan_1.isBalanced)((0, text_1.textOf)(text, { start: offset, end: (0, text_1.lineEnd)(text, offset) })))
        return null;
    return { edits: [(0, plan_1.insertion)(offset, `;${(0, text_1.lineBreakNear)(text, offset)}`)], selection: (0, text_1.caret)(offset + 1) };
}
