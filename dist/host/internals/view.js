"use strict";
Object.defineProperty(exports, "__esModule", { value: true });
exports.topScreenRow = void 0;
exports.foldsOf = foldsOf;
exports.fold = fold;
exports.scrollToScreenRow = scrollToScreenRow;
const notices_1 = require("../notices");
const FEATURE = 'keeping folds and scroll while formatting';
function has(feature, target, name) {
    if (name in target)
        return true;
    (0, notices_1.warnOfMissingApi)(feature, name);
    return false;
}
const viewOf = (editor) => editor;
function foldsOf(editor) {
    const { displayLayer } = viewOf(editor);
    const canList = has(FEATURE, displayLayer, 'foldsIntersectingBufferRange') &&
        has(FEATURE, displayLayer, 'bufferRangeForFold');
    const ids = canList ? displayLayer.foldsIntersectingBufferRange(editor.getBuffer().getRange()) : [];
    return new Map(ids.map((id) => [id, displayLayer.bufferRangeForFold(id)]));
}
function fold(editor, range) {
    if (has(FEATURE, viewOf(editor), 'foldBufferRange'))
        viewOf(editor).foldBufferRange(range);
}
const topScreenRow = (editor) => has(FEATURE, viewOf(editor), 'getScrollTopRow') ? viewOf(editor).getScrollTopRow() : 0;
exports.topScreenRow = topScreenRow;
function scrollToScreenRow(editor, row) {
    if (has(FEATURE, viewOf(editor), 'setScrollTopRow'))
        viewOf(editor).setScrollTopRow(row);
}
