"use strict";
Object.defineProperty(exports, "__esModule", { value: true });
exports.shift = void 0;
exports.linesCarried = linesCarried;
exports.linesPasted = linesPasted;
const indenter_1 = require("../indentation/indenter");
const lines_1 = require("../syntax/lines");
const survey_1 = require("../syntax/survey");
const text_1 = require("../syntax/text");
const isMovable = (text, line) => (0, text_1.skipBlanks)(text, line) < (0, text_1.lineEnd)(text, line) && !(0, text_1.isConflictLine)(text, line);
const shift = (text, lines, columns, tabLength) => (columns === 0 ? [] : lines).map((start) => {
    const present = (0, lines_1.indentationOf)(text, start);
    const width = Math.max(0, (0, indenter_1.widthOf)(present, tabLength) + columns);
    return { start, end: start + present.length, text: ' '.repeat(width) };
});
exports.shift = shift;
function linesCarried(text, offset, alignedFrom, tabLength) {
    const lines = [];
    for (const { start, depth, isInString } of (0, survey_1.linesBelow)(text, offset)) {
        if (start === Infinity)
            return depth > 0 || isInString ? [] : lines;
        if (isInString || !isMovable(text, start))
            continue;
        if (depth === 0 && (0, indenter_1.widthOf)((0, lines_1.indentationOf)(text, start), tabLength) < alignedFrom)
            break;
        lines.push(start);
    }
    return lines;
}
function linesPasted(survey, span) {
    const { text } = survey;
    const { literal } = survey.at(span.start);
    const lines = [];
    for (const { start, isInString } of (0, survey_1.linesBelow)(text, literal?.start ?? span.start)) {
        if (start >= span.end)
            break;
        if (start > span.start && (!isInString || literal?.kind === 'string') && isMovable(text, start))
            lines.push(start);
    }
    return lines;
}
