"use strict";
Object.defineProperty(exports, "__esModule", { value: true });
exports.parseInPart = parseInPart;
const atom_1 = require("atom");
const text_1 = require("../../syntax/text");
const positions_1 = require("../positions");
const large_file_1 = require("./large-file");
const layers_1 = require("./layers");
const override_1 = require("./override");
const plain_text_1 = require("./plain-text");
function parseInPart(mode, looks) {
    if (!(0, plain_text_1.canParseInPart)(mode))
        return new atom_1.Disposable();
    const { buffer } = mode;
    const file = new large_file_1.LargeFile(mode, looks);
    large_file_1.largeFiles.set(mode, file);
    const endOfDrawn = () => buffer.positionForCharacterIndex(looks.furthest);
    return new atom_1.CompositeDisposable(file, new atom_1.Disposable(() => large_file_1.largeFiles.delete(mode)), looks.onDidLookElsewhere(() => file.didLookElsewhere()), looks.onDidEdit((edit) => file.didEdit(edit)), (0, override_1.override)(plain_text_1.LARGE_FILES, mode, 'parse', (parse) => (language, old, ranges) => {
        return ranges || !file.isPartial ? parse(language, old, ranges) : file.parse(old);
    }), (0, override_1.override)(plain_text_1.LARGE_FILES, mode, 'parseAsync', (parse) => (language, old, ranges) => {
        if (ranges)
            return mode.parse(language, old, ranges);
        return file.isPartial ? file.update(old) : (0, layers_1.outlastingMode)(mode, () => parse(language, old, ranges));
    }), (0, override_1.override)(plain_text_1.LARGE_FILES, mode, 'emitRangeUpdate', (emit) => (range) => {
        const end = file.isPartial ? atom_1.Point.min(range.end, endOfDrawn()) : range.end;
        if (range.start.isLessThanOrEqual(end))
            emit(new atom_1.Range(range.start, end));
    }), (0, override_1.override)(plain_text_1.LARGE_FILES, mode, 'isRowCommented', (isCommented) => (row) => {
        return (!file.isPartial || /^\s*(;|#!)/.test(buffer.lineForRow(row) ?? '')) && isCommented(row);
    }), (0, override_1.override)(plain_text_1.LARGE_FILES, mode, 'getSyntaxNodeAtPosition', (find) => (position, where) => {
        if (file.isPartial)
            looks.add((0, text_1.caret)(buffer.characterIndexForPosition(position)));
        return find(position, where);
    }), (0, override_1.override)(plain_text_1.LARGE_FILES, mode, 'getFoldRangeForRow', (find) => (row) => {
        if (!file.isPartial)
            return find(row);
        if ((0, positions_1.isLongRow)(buffer, row))
            return null;
        looks.add((0, positions_1.spanOfRange)(buffer, new atom_1.Range([row, 0], [row + 1, 0])));
        return find(row);
    }), (0, override_1.override)(plain_text_1.LARGE_FILES, mode, 'getFoldableRangeContainingPoint', (find) => (wanted) => {
        if (!file.isPartial)
            return find(wanted);
        const point = buffer.clipPosition(wanted);
        const holes = file.outline.holesForScreen([(0, text_1.caret)(buffer.characterIndexForPosition(point))]);
        const isAtEnd = point.column >= buffer.lineLengthForRow(point.row);
        for (let row = isAtEnd ? point.row : point.row - 1; row >= 0; row--) {
            const fold = mode.getFoldRangeForRow(row);
            if (fold && (row === point.row || fold.containsPoint(point)))
                return fold;
            const offset = buffer.characterIndexForPosition([row, 0]);
            const hole = holes.find(({ start, end }) => start < offset && offset <= end);
            if (hole)
                row = Math.min(row, buffer.positionForCharacterIndex(hole.start).row + 1);
        }
        return null;
    }));
}
