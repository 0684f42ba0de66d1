"use strict";
Object.defineProperty(exports, "__esModule", { value: true });
exports.afterEnter = afterEnter;
const plan_1 = require("../editing/plan");
const indenter_1 = require("../indentation/indenter");
const survey_1 = require("../syntax/survey");
const text_1 = require("../syntax/text");
const shifting_1 = require("./shifting");
function trailingSpace(text, end) {
    const start = (0, text_1.skipBlanksBack)(text, end);
    const isCharacter = text[start - 1] === '\\' && (0, survey_1.literalAt)(text, start)?.kind === 'character';
    return start + Number(isCharacter) < end ? [(0, plan_1.removal)({ start: start + Number(isCharacter), end })] : [];
}
function afterEnter(text, line, tabLength) {
    const above = (0, text_1.lineStart)(text, line.start - 1);
    const aboveEnd = (0, text_1.lineEnd)(text, above);
    const literal = (0, survey_1.literalAt)(text, aboveEnd);
    if (literal?.kind === 'string')
        return [(0, plan_1.insertion)(line.start, text.slice(above, (0, text_1.skipBlanks)(text, above)))];
    const column = line.column();
    if (column === null)
        return [];
    const first = (0, text_1.skipBlanks)(text, line.start);
    const edits = [
        ...(literal || line.pushedFrom !== undefined ? [] : trailingSpace(text, aboveEnd)),
        { start: line.start, end: first, text: ' '.repeat(column) },
    ];
    if (first === (0, text_1.lineEnd)(text, first) || text[first] === ';')
        return edits;
    const before = line.pushedFrom === undefined ? text.slice(above, aboveEnd) : ' '.repeat(line.pushedFrom);
    const oldColumn = (0, indenter_1.widthOf)(before + text.slice(line.start, first), tabLength);
    const alignedFrom = (0, text_1.skipBlanks)(text, above) < aboveEnd ? oldColumn : Infinity;
    if (column === oldColumn)
        return edits;
    return [
        ...edits,
        ...(0, shifting_1.shift)(text, (0, shifting_1.linesCarried)(text, first, alignedFrom, tabLength), column - oldColumn, tabLength),
    ];
}
