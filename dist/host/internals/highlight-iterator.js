"use strict";
Object.defineProperty(exports, "__esModule", { value: true });
exports.ChunkedIterator = void 0;
const atom_1 = require("atom");
const limits_1 = require("../../limits");
const text_1 = require("../../syntax/text");
const positions_1 = require("../positions");
class ChunkedIterator {
    constructor(buffer, direct, build, willRead, lastRowNeeded) {
        this.buffer = buffer;
        this.direct = direct;
        this.build = build;
        this.willRead = willRead;
        this.lastRowNeeded = lastRowNeeded;
        this.endRow = 0;
    }
    seek(start, endRow = Infinity) {
        this.endRow = Math.min(endRow, this.buffer.getLastRow());
        this.chunk = this.chunkFrom(atom_1.Point.fromObject(start));
        this.following = undefined;
        return [...this.chunk.open];
    }
    getPosition() {
        return this.seamAhead() ?? this.chunk?.iterator.getPosition() ?? new atom_1.Point(Infinity, Infinity);
    }
    getCloseScopeIds() {
        return (this.seamAhead() ? this.chunk?.open.toReversed() : this.chunk?.iterator.getCloseScopeIds()) ?? [];
    }
    getOpenScopeIds() {
        return this.beyondSeam()?.open.slice() ?? this.chunk?.iterator.getOpenScopeIds() ?? [];
    }
    moveToSuccessor() {
        const next = this.beyondSeam();
        if (next)
            [this.chunk, this.following] = [next, undefined];
        else if (this.chunk)
            step(this.chunk);
    }
    seamAhead() {
        const { chunk } = this;
        return chunk?.seam && chunk.iterator.getPosition().row >= chunk.seam.row ? chunk.seam : null;
    }
    beyondSeam() {
        const seam = this.seamAhead();
        return seam && (this.following ??= this.chunkFrom(seam));
    }
    chunkFrom(from) {
        const { buffer, endRow } = this;
        const start = buffer.characterIndexForPosition(from);
        const spanTo = (row) => ({ start, end: buffer.characterIndexForPosition([row, Infinity]) });
        const beyond = buffer.positionForCharacterIndex(start + limits_1.LIMITS.lineLength + 1);
        const fits = start + limits_1.LIMITS.lineLength >= buffer.getLength();
        const wantedRow = Math.max(from.row, Math.min(endRow, fits ? endRow : beyond.row - 1, this.lastRowNeeded(from.row)));
        const isLong = (0, positions_1.isLongRow)(buffer, wantedRow);
        this.willRead(isLong ? (0, text_1.caret)(start) : spanTo(wantedRow));
        const lastRow = this.direct.lastRowLike(from, wantedRow);
        const seam = lastRow < endRow ? new atom_1.Point(lastRow + 1, 0) : null;
        const direct = isLong ? null : this.direct.iterator(from, lastRow, spanTo(lastRow));
        if (direct)
            return { iterator: direct, open: direct.open, seam };
        let askedRow = Math.max(1, lastRow);
        while (askedRow < buffer.getLastRow() && (0, positions_1.isLongRow)(buffer, askedRow))
            askedRow++;
        const iterator = this.build();
        return { iterator, open: iterator.seek(from, askedRow) ?? [], seam };
    }
}
exports.ChunkedIterator = ChunkedIterator;
function step({ iterator, open, seam }) {
    if (seam) {
        for (const id of iterator.getCloseScopeIds())
            if (open.includes(id))
                open.splice(open.lastIndexOf(id), 1);
        open.push(...iterator.getOpenScopeIds());
    }
    iterator.moveToSuccessor();
}
