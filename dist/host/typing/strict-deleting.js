"use strict";
Object.defineProperty(exports, "__esModule", { value: true });
exports.DELETING_COMMANDS = void 0;
exports.deleteOrCut = deleteOrCut;
const plan_1 = require("../../editing/plan");
const text_1 = require("../../syntax/text");
const deleting_1 = require("../../typing/deleting");
const positions_1 = require("../positions");
const survey_1 = require("../survey");
const strokes_1 = require("./strokes");
const DELETIONS = {
    'core:backspace': ['backward', (selection) => selection.selectLeft()],
    'core:delete': ['forward', (selection) => selection.selectRight()],
    'editor:delete-to-beginning-of-word': ['backward', (selection) => selection.selectToBeginningOfWord()],
    'editor:delete-to-end-of-word': ['forward', (selection) => selection.selectToEndOfWord()],
    'editor:delete-to-beginning-of-subword': [
        'backward',
        (selection) => selection.selectToPreviousSubwordBoundary(),
    ],
    'editor:delete-to-end-of-subword': ['forward', (selection) => selection.selectToNextSubwordBoundary()],
    'editor:delete-to-previous-word-boundary': [
        'backward',
        (selection) => selection.selectToPreviousWordBoundary(),
    ],
    'editor:delete-to-next-word-boundary': ['forward', (selection) => selection.selectToNextWordBoundary()],
    'editor:delete-to-beginning-of-line': [
        'backward',
        (selection) => selection.getBufferRange().start.column === 0
            ? selection.selectLeft()
            : selection.selectToBeginningOfLine(),
    ],
    'editor:delete-to-end-of-line': ['forward', (selection) => selection.selectToEndOfLine()],
    'editor:cut-to-end-of-line': ['forward', (selection) => selection.selectToEndOfLine()],
    'editor:cut-to-end-of-buffer-line': ['forward', (selection) => selection.selectToEndOfBufferLine()],
};
exports.DELETING_COMMANDS = Object.keys(DELETIONS);
function doomedSpans(editor, reach) {
    return editor.getSelections().map((selection) => {
        const range = selection.getBufferRange();
        if (range.isEmpty())
            reach(selection);
        const span = (0, positions_1.spanOfRange)(editor.getBuffer(), selection.getBufferRange());
        if (range.isEmpty())
            selection.setBufferRange(range, { autoscroll: false, preserveFolds: true });
        return span;
    });
}
function deleteOrCut(editor, command) {
    const [direction, reach] = DELETIONS[command];
    const isCut = command.startsWith('editor:cut');
    const text = editor.getText();
    const selections = (0, positions_1.selectedSpans)(editor);
    const reached = doomedSpans(editor, reach).map((span) => (0, text_1.isEmpty)(span) &&
        command.endsWith('line') &&
        direction === 'forward' &&
        span.end === (0, text_1.lineEnd)(text, span.end)
        ? { start: span.start, end: Math.min(text.length, (0, text_1.nextLineStart)(text, span.end)) }
        : span);
    const isHarmless = ({ start, end }) => !/[()[\]{}";\n]/.test(text.slice(start, end)) &&
        !/[\\#]/.test(text.slice(Math.max(0, start - 1), end + 1));
    if (reached.every(isHarmless))
        return false;
    let survey = (0, survey_1.surveyOf)(editor, reached);
    if (!survey.isBalanced)
        return false;
    const isCursor = selections.map(text_1.isEmpty);
    const doomed = reached.map((span, index) => (isCut && isCursor[index] ? (0, deleting_1.balancedCut)(survey, span) : span));
    if (isCut)
        survey = (0, survey_1.surveyOf)(editor, doomed);
    const strokes = doomed.map((span, index) => (0, deleting_1.deleteStrictly)(survey, span, isCursor[index] && !isCut ? direction : undefined) ?? {
        edits: [(0, plan_1.removal)(span)],
        at: span.start,
    });
    if (!(0, strokes_1.areSafe)(survey, strokes))
        return true;
    (0, strokes_1.asKeystroke)(editor, () => (0, strokes_1.applyStrokes)(editor, strokes));
    const cut = strokes.map(({ edits }) => edits.map((edit) => (0, text_1.textOf)(text, edit)).join('')).join('\n');
    if (isCut && cut.trim() !== '')
        atom.clipboard.write(cut);
    return true;
}
