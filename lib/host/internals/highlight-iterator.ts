// Pulsar highlights everything from the first row on screen to the last, which across a fold can be the whole file.
// This goes a chunk of rows at a time, only as far as it is read, and says which text it is about to read.
import { Point, type TextBuffer } from 'atom';
import { LIMITS } from '../../limits';
import { caret, type Span } from '../../syntax/text';
import { isLongRow } from '../positions';
import type { DirectRows } from './direct-rows';
import type { Boundaries, HighlightIterator } from './types';

interface Chunk {
  iterator: Boundaries;
  /** The scopes that are open where the iterator stands. */
  open: number[];
  /** Where the next chunk starts, if there is one. */
  seam: Point | null;
}

export class ChunkedIterator implements HighlightIterator {
  private chunk: Chunk | undefined;
  private following: Chunk | undefined;
  private endRow = 0;

  constructor(
    private readonly buffer: TextBuffer,
    private readonly direct: DirectRows,
    private readonly build: () => HighlightIterator,
    private readonly willRead: (span: Span) => void,
    /** The last row that is likely to be read from `row` on. */
    private readonly lastRowNeeded: (row: number) => number,
  ) {}

  seek(start: Point, endRow = Infinity): number[] {
    this.endRow = Math.min(endRow, this.buffer.getLastRow());
    this.chunk = this.chunkFrom(Point.fromObject(start));
    this.following = undefined;
    return [...this.chunk.open];
  }

  getPosition(): Point {
    return this.seamAhead() ?? this.chunk?.iterator.getPosition() ?? new Point(Infinity, Infinity);
  }

  /** At a seam, all the scopes of one chunk close, and those of the next open. */
  getCloseScopeIds(): number[] {
    return (this.seamAhead() ? this.chunk?.open.toReversed() : this.chunk?.iterator.getCloseScopeIds()) ?? [];
  }

  getOpenScopeIds(): number[] {
    return this.beyondSeam()?.open.slice() ?? this.chunk?.iterator.getOpenScopeIds() ?? [];
  }

  moveToSuccessor(): void {
    const next = this.beyondSeam();
    if (next) [this.chunk, this.following] = [next, undefined];
    else if (this.chunk) step(this.chunk);
  }

  private seamAhead(): Point | null {
    const { chunk } = this;
    return chunk?.seam && chunk.iterator.getPosition().row >= chunk.seam.row ? chunk.seam : null;
  }

  private beyondSeam(): Chunk | null {
    const seam = this.seamAhead();
    return seam && (this.following ??= this.chunkFrom(seam));
  }

  /** A line that is too long to highlight makes a chunk of its own. */
  private chunkFrom(from: Point): Chunk {
    const { buffer, endRow } = this;
    const start = buffer.characterIndexForPosition(from);
    const spanTo = (row: number) => ({ start, end: buffer.characterIndexForPosition([row, Infinity]) });
    const beyond = buffer.positionForCharacterIndex(start + LIMITS.lineLength + 1);
    const fits = start + LIMITS.lineLength >= buffer.getLength();
    const wantedRow = Math.max(
      from.row,
      Math.min(endRow, fits ? endRow : beyond.row - 1, this.lastRowNeeded(from.row)),
    );
    const isLong = isLongRow(buffer, wantedRow);
    this.willRead(isLong ? caret(start) : spanTo(wantedRow));

    const lastRow = this.direct.lastRowLike(from, wantedRow);
    const seam = lastRow < endRow ? new Point(lastRow + 1, 0) : null;
    const direct = isLong ? null : this.direct.iterator(from, lastRow, spanTo(lastRow));
    if (direct) return { iterator: direct, open: direct.open, seam };

    // Pulsar takes row 0 for the end of the file, and gives no scopes at all if the last row is too long.
    let askedRow = Math.max(1, lastRow);
    while (askedRow < buffer.getLastRow() && isLongRow(buffer, askedRow)) askedRow++;
    const iterator = this.build();
    return { iterator, open: iterator.seek(from, askedRow) ?? [], seam };
  }
}

function step({ iterator, open, seam }: Chunk): void {
  if (seam) {
    for (const id of iterator.getCloseScopeIds()) if (open.includes(id)) open.splice(open.lastIndexOf(id), 1);
    open.push(...iterator.getOpenScopeIds());
  }
  iterator.moveToSuccessor();
}
