"use strict";
Object.defineProperty(exports, "__esModule", { value: true });
exports.escapeAsString = exports.isEscaped = void 0;
exports.typeLeniently = typeLeniently;
exports.clearOfEscape = clearOfEscape;
exports.typeStrictly = typeStrictly;
exports.quoteSelection = quoteSelection;
const plan_1 = require("../editing/plan");
const scan_1 = require("../syntax/scan");
const survey_1 = require("../syntax/survey");
const text_1 = require("../syntax/text");
const strokes_1 = require("./strokes");
const isBeforeClosingQuote = (literal, offset) => offset === literal.end - 1;
function typeLeniently(survey, offset, character, stepsOver) {
    const { text } = survey;
    const { literal } = survey.at(offset);
    const stepOverIf = (isCloser) => isCloser && stepsOver && survey.isBalanced ? (0, strokes_1.stepTo)(offset + 1) : 'as usual';
    if (!literal)
        return stepOverIf(scan_1.OPENER_OF.has(character) && text[offset] === character);
    if (character !== '"' || literal.kind !== 'string' || (0, survey_1.isInEscape)(text, offset, literal))
        return 'alone';
    const endsTheString = literal.end === Infinity || survey.isBalancedAfter([(0, plan_1.insertion)(offset, '"')]);
    return endsTheString ? 'alone' : stepOverIf(isBeforeClosingQuote(literal, offset));
}
const isMeaningful = (text, offset, literal) => (literal?.kind === 'string' ? /["\\]/ : /[()[\]{}";\\]|#!/).test(text.slice(offset, offset + (text[offset] === '#' ? 2 : 1)));
function clearOfEscape(survey, offset) {
    const { text } = survey;
    const { literal } = survey.at(offset);
    return (0, survey_1.isInEscape)(text, offset, literal) && isMeaningful(text, offset, literal) ? offset + 1 : offset;
}
function startComment(text, offset, character) {
    if ((0, scan_1.isBalanced)(text.slice(offset, (0, text_1.lineEnd)(text, offset))))
        return (0, strokes_1.writing)((0, text_1.caret)(offset), character);
    const lineBreak = (0, text_1.lineBreakNear)(text, offset);
    const pushedFrom = offset - (0, text_1.lineStart)(text, offset);
    return { ...(0, strokes_1.writing)((0, text_1.caret)(offset), character + lineBreak), back: lineBreak.length, pushedFrom };
}
function typeInCode(survey, offset, character) {
    const { text } = survey;
    const closer = character === '"' ? '"' : scan_1.CLOSER_OF.get(character);
    if (closer)
        return { ...(0, strokes_1.writing)((0, text_1.caret)(offset), character + closer), back: 1 };
    if (character === ';' || (character === '!' && text[offset - 1] === '#'))
        return startComment(text, offset, character);
    if (!scan_1.OPENER_OF.has(character))
        return (0, strokes_1.writing)((0, text_1.caret)(offset), character);
    const close = survey.at(offset).pair?.close;
    if (close === undefined)
        return (0, strokes_1.stepTo)(offset);
    const edits = (0, text_1.skipWhitespace)(text, offset) === close ? [(0, plan_1.removal)({ start: offset, end: close })] : [];
    return { edits, at: close + 1 };
}
function typeStrictly(survey, offset, character) {
    const { text } = survey;
    const { literal } = survey.at(offset);
    const write = (written) => (0, strokes_1.writing)((0, text_1.caret)(offset), written);
    if (literal?.kind === 'comment' || (0, survey_1.isInEscape)(text, offset, literal))
        return write(character);
    if (character === '\\' && isMeaningful(text, offset, literal))
        return { ...write('\\\\'), back: 1, selected: 1 };
    if (!literal)
        return typeInCode(survey, offset, character);
    if (character !== '"')
        return write(character);
    return isBeforeClosingQuote(literal, offset) ? (0, strokes_1.stepTo)(offset + 1) : write('\\"');
}
const isEscaped = (survey, { start, end }) => end === start + 1 && (0, survey_1.isInEscape)(survey.text, start, survey.at(start).literal);
exports.isEscaped = isEscaped;
const escapeAsString = (text) => text.replace(/["\\]/g, '\\$&');
exports.escapeAsString = escapeAsString;
function quoteSelection(survey, span) {
    const [from, to] = [survey.at(span.start), survey.at(span.end)];
    if (from.pair !== to.pair || from.literal?.start !== to.literal?.start)
        return null;
    const selected = survey.text.slice(span.start, span.end);
    const quote = from.literal?.kind === 'string' ? '\\"' : '"';
    const inside = from.literal ? selected : (0, exports.escapeAsString)(selected);
    return {
        ...(0, strokes_1.writing)(span, quote + inside + quote),
        back: inside.length + quote.length,
        selected: inside.length,
    };
}
