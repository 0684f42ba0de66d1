"use strict";
Object.defineProperty(exports, "__esModule", { value: true });
exports.topScreenRow = void 0;
exports.foldsOf = foldsOf;
exports.fold = fold;
exports.scrollToScreenRow = scrollToScreenRow;
const override_1 = require("./override");
const FEATURE = 'keeping folds and scroll while formatting';
const viewOf = (editor) => editor;
function foldsOf(editor) {
    const { displayLayer } = viewOf(editor);
    const canList = (0, override_1.has)(FEATURE, displayLayer, 'foldsIntersectingBufferRange', 'bufferRangeForFold');
    const ids = canList ? displayLayer.foldsIntersectingBufferRange(editor.getBuffer().getRange()) : [];
    return new Map(ids.map((id) => [id, displayLayer.bufferRangeForFold(id)]));
}
function fold(editor, range) {
    if ((0, override_1.has)(FEATURE, viewOf(editor), 'foldBufferRange'))
        viewOf(editor).foldBufferRange(range);
}
const topScreenRow = (editor) => (0, override_1.has)(FEATURE, viewOf(editor), 'getScrollTopRow') ? viewOf(editor).getScrollTopRow() : 0;
exports.topScreenRow = topScreenRow;
function scrollToScreenRow(editor, row) {
    if ((0, override_1.has)(FEATURE, viewOf(editor), 'setScrollTopRow'))
        viewOf(editor).setScrollTopRow(row);
}
