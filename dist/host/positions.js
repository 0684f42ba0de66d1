"use strict";
Object.defineProperty(exports, "__esModule", { value: true });
exports.selectedSpans = exports.isLongRow = exports.rangeOfSpan = void 0;
exports.spanOfRange = spanOfRange;
exports.selectSpans = selectSpans;
const atom_1 = require("atom");
const limits_1 = require("../limits");
function spanOfRange(buffer, range) {
    const { start, end } = buffer.clipRange(range);
    return { start: buffer.characterIndexForPosition(start), end: buffer.characterIndexForPosition(end) };
}
const rangeOfSpan = (buffer, { start, end }) => new atom_1.Range(buffer.positionForCharacterIndex(start), buffer.positionForCharacterIndex(end));
exports.rangeOfSpan = rangeOfSpan;
const isLongRow = (buffer, row) => buffer.lineLengthForRow(row) > limits_1.LIMITS.lineLength;
exports.isLongRow = isLongRow;
const selectedSpans = (editor) => editor.getSelectedBufferRanges().map((range) => spanOfRange(editor.getBuffer(), range));
exports.selectedSpans = selectedSpans;
function selectSpans(editor, spans) {
    const ranges = spans.map((span) => (0, exports.rangeOfSpan)(editor.getBuffer(), span));
    editor.setSelectedBufferRanges(ranges, { preserveFolds: ranges.every((range) => !range.isEmpty()) });
    for (const selection of editor.getSelections())
        if (selection.isEmpty())
            selection.clear({ autoscroll: false });
}
