"use strict";
Object.defineProperty(exports, "__esModule", { value: true });
exports.deleteStrictly = deleteStrictly;
exports.balancedCut = balancedCut;
const plan_1 = require("../editing/plan");
const scan_1 = require("../syntax/scan");
const survey_1 = require("../syntax/survey");
const text_1 = require("../syntax/text");
const strokes_1 = require("./strokes");
const MARKS = /(?<=^|[\s,()[\]{}"'`@~^]|#_)(?<!\\)#(?:\?@?|::?[^\s,()[\]{}";\\]*)?$/;
function delimitersAt(text, open, close) {
    const marks = MARKS.exec(text.slice(Math.max(0, open - 200), open))?.[0].length ?? 0;
    return {
        opener: { start: open - marks, end: open + 1 },
        inside: { start: open + 1, end: close },
        closer: { start: close, end: close + 1 },
    };
}
function* delimitersAround(text, { literal, pair }) {
    if (literal?.kind === 'string')
        yield delimitersAt(text, literal.start, literal.end - 1);
    for (let around = pair; around; around = around.parent)
        yield delimitersAt(text, around.open, around.close);
}
function delimitersCutBy(text, place, span) {
    const cut = [];
    for (const delimiters of delimitersAround(text, place)) {
        if ((0, text_1.contains)(delimiters.inside, span))
            break;
        cut.push(delimiters);
    }
    return cut;
}
function partsToKeep(text, span, from, to) {
    const kept = [
        ...delimitersCutBy(text, from, span).map(({ closer }) => closer),
        ...delimitersCutBy(text, to, span).map(({ opener }) => opener),
    ];
    const [opening, closing] = [from, to].map(({ literal }) => (literal?.kind === 'comment' ? literal : null));
    const rest = text.slice(span.end, (0, text_1.lineEnd)(text, span.end));
    if (opening && span.end > opening.end && (kept.length > 0 || !(closing || /^\s*(;|$)/.test(rest)))) {
        kept.push({ start: opening.end, end: (0, text_1.nextLineStart)(text, opening.end) });
    }
    if (closing && closing.start >= span.start && !(0, scan_1.isBalanced)(rest) && (!opening || kept.length > 0)) {
        kept.push({ start: closing.start, end: closing.start + (text[closing.start] === '#' ? 2 : 1) });
    }
    return kept.sort((a, b) => a.start - b.start);
}
function deleteStrictly(survey, span, direction) {
    if ((0, text_1.isEmpty)(span))
        return null;
    const { text } = survey;
    const [from, to] = [survey.at(span.start), survey.at(span.end)];
    const cursor = direction === 'backward' ? to : from;
    const [innermost] = direction ? delimitersAround(text, cursor) : [];
    if (innermost && !(0, text_1.contains)(innermost.inside, span)) {
        const { opener, inside, closer } = innermost;
        const isHollow = cursor.literal ? (0, text_1.isEmpty)(inside) : (0, text_1.skipWhitespace)(text, inside.start) === inside.end;
        if (isHollow)
            return { edits: [(0, plan_1.removal)((0, text_1.union)(opener, closer))], at: opener.start };
    }
    const whole = {
        start: span.start - Number((0, survey_1.isInEscape)(text, span.start, from.literal)),
        end: span.end + Number((0, survey_1.isInEscape)(text, span.end, to.literal)),
    };
    const kept = partsToKeep(text, whole, from, to);
    if (kept.length === 0 && (0, text_1.contains)(span, whole))
        return null;
    const edits = (0, text_1.subtract)(whole, kept).map(plan_1.removal);
    if (edits.length > 0 || !direction)
        return { edits, at: whole.start };
    const passed = kept.reduce(text_1.union, whole);
    return (0, strokes_1.stepTo)(direction === 'backward' ? passed.start : passed.end);
}
function balancedCut(survey, { start, end }) {
    const { text } = survey;
    const place = survey.at(start);
    if (place.literal?.kind === 'comment')
        return { start, end };
    const [innermost] = delimitersAround(text, place);
    const limit = innermost?.inside.end ?? text.length;
    if (place.literal || end >= limit)
        return { start, end: Math.min(end, limit) };
    const to = survey.at(end);
    const outermost = delimitersCutBy(text, to, { start, end }).at(-1);
    return { start, end: outermost?.closer.end ?? end };
}
