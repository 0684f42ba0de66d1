"use strict";
Object.defineProperty(exports, "__esModule", { value: true });
exports.DELETING_COMMANDS = void 0;
exports.deleteStrictly = deleteStrictly;
exports.commentStrictly = commentStrictly;
const plan_1 = require("../../editing/plan");
const strict_1 = require("../../editing/strict");
const text_1 = require("../../syntax/text");
const editable_text_1 = require("../editable-text");
const positions_1 = require("../positions");
const trees_1 = require("../internals/trees");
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
    'editor:delete-to-beginning-of-line': ['backward', (selection) => selection.selectToBeginningOfLine()],
    'editor:delete-to-end-of-line': ['forward', (selection) => selection.selectToEndOfBufferLine()],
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
const deletion = (direction, isSelection) => (source, span) => (0, strict_1.strictDelete)(source, span, direction, isSelection) ?? (0, plan_1.planWithCursor)([(0, plan_1.removal)(span)], span.start);
function deleteStrictly(editor, command) {
    const [direction, reach] = DELETIONS[command];
    const selections = (0, positions_1.selectedSpans)(editor);
    const doomed = doomedSpans(editor, reach);
    const isSelection = selections.some((span) => !(0, text_1.isEmpty)(span));
    const isNeeded = (0, trees_1.withSource)(editor.getBuffer(), (source) => doomed.some((span) => (0, strict_1.strictDelete)(source, span, direction, isSelection)));
    if (!isNeeded)
        return false;
    (0, editable_text_1.applyOperation)(editor, deletion(direction, isSelection), null, doomed);
    return true;
}
function commentStrictly(editor, indentation) {
    const selections = (0, positions_1.selectedSpans)(editor);
    const isNeeded = (0, trees_1.withSource)(editor.getBuffer(), (source) => selections.some((span) => (0, strict_1.strictSemicolon)(source, (0, text_1.caret)(span.end)) ?? (0, strict_1.strictDelete)(source, span, 'backward', true)));
    if (!isNeeded)
        return false;
    const type = (source, span) => (0, strict_1.strictSemicolon)(source, span) ?? (0, plan_1.planWithCursor)([{ ...span, text: ';' }], span.end, 'after');
    editor.transact(() => {
        if (!selections.every(text_1.isEmpty))
            (0, editable_text_1.applyOperation)(editor, deletion('backward', true), null);
        (0, editable_text_1.applyOperation)(editor, type, indentation);
    });
    return true;
}
