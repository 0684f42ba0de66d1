"use strict";
Object.defineProperty(exports, "__esModule", { value: true });
exports.blanksAbove = blanksAbove;
exports.afterEnter = afterEnter;
const plan_1 = require("../editing/plan");
const indenter_1 = require("../indentation/indenter");
const text_1 = require("../syntax/text");
const shifting_1 = require("./shifting");
function blanksAbove(text, start) {
    const end = (0, text_1.lineEnd)(text, (0, text_1.lineStart)(text, start - 1));
    return { start: (0, text_1.skipBlanksBack)(text, end), end };
}
function trailingSpace(survey, { start, end }) {
    const from = survey.at(start).literal ? start + 1 : start;
    return from < end && !survey.at(end).literal ? [(0, plan_1.removal)({ start: from, end })] : [];
}
function afterEnter(survey, line, tabLength) {
    const { text } = survey;
    const above = (0, text_1.lineStart)(text, line.start - 1);
    const blanks = blanksAbove(text, line.start);
    if (survey.at(blanks.end).literal?.kind === 'string')
        return [(0, plan_1.insertion)(line.start, text.slice(above, (0, text_1.skipBlanks)(text, above)))];
    const column = line.column();
    if (column === null)
        return [];
    const first = (0, text_1.skipBlanks)(text, line.start);
    const edits = [
        ...(line.pushedFrom === undefined ? trailingSpace(survey, blanks) : []),
        { start: line.start, end: first, text: ' '.repeat(column) },
    ];
    if (first === (0, text_1.lineEnd)(text, first) || text[first] === ';' || survey.hasOpenString)
        return edits;
    const before = line.pushedFrom === undefined ? text.slice(above, blanks.end) : ' '.repeat(line.pushedFrom);
    const oldColumn = (0, indenter_1.widthOf)(before + text.slice(line.start, first), tabLength);
    const alignedFrom = (0, text_1.skipBlanks)(text, above) < blanks.end ? oldColumn : Infinity;
    if (column === oldColumn)
        return edits;
    return [
        ...edits,
        ...(0, shifting_1.shift)(text, (0, shifting_1.linesCarried)(text, first, alignedFrom, tabLength), column - oldColumn, tabLength),
    ];
}
