"use strict";
Object.defineProperty(exports, "__esModule", { value: true });
exports.typeDelimiter = typeDelimiter;
const scan_1 = require("../../syntax/scan");
const survey_1 = require("../../syntax/survey");
const text_1 = require("../../syntax/text");
const characters_1 = require("../../typing/characters");
const strokes_1 = require("../../typing/strokes");
const positions_1 = require("../positions");
const strokes_2 = require("./strokes");
function typeDelimiter(editor, insertion, stepsOver) {
    const { text: character } = insertion;
    const spans = /^[()[\]{}"]$/.test(character) ? (0, positions_1.selectedSpans)(editor) : [];
    if (!spans.every(text_1.isEmpty))
        return false;
    const decisions = spans.map(({ start }) => {
        const text = editor.getText();
        const literal = (0, survey_1.literalAt)(text, start);
        if (literal)
            return (0, characters_1.typeInLiteral)(text, start, literal, character, stepsOver);
        const isBeforeSame = scan_1.OPENER_OF.has(character) && text[start] === character;
        return stepsOver && isBeforeSame && (0, scan_1.isBalanced)(text) ? (0, strokes_1.stepTo)(start + 1) : 'as usual';
    });
    if (decisions.every((decision) => decision === 'as usual'))
        return false;
    if (decisions.every((decision) => typeof decision === 'string'))
        insertion.alone();
    else {
        const strokes = spans.map(({ start }, index) => {
            const decision = decisions[index];
            return typeof decision === 'object' ? decision : (0, strokes_1.writing)((0, text_1.caret)(start), character);
        });
        (0, strokes_2.asKeystroke)(editor, () => (0, strokes_2.applyStrokes)(editor, strokes));
    }
    return true;
}
