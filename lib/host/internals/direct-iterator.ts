// Pulsar sorts captures through several maps and a persistent tree, which costs more than finding them. Where there
// is one layer and its captures are settled, this hands them to the display as they are.
import { Point } from 'atom';
import { nextLineStart, type Span } from '../../syntax/text';
import type { Boundaries } from './types';

const END = new Point(Infinity, Infinity);

export interface Scoped extends Span {
  id: number;
}

interface Step {
  position: Point;
  isOpening: boolean;
  ids: number[];
}

export class DirectIterator implements Boundaries {
  /** The scopes that were opened before the first step, outermost first. */
  readonly open: number[];
  private readonly steps: Step[] = [];
  private index = 0;

  /** `span` starts at `from`. */
  constructor(text: string, from: Point, span: Span, scopes: Scoped[]) {
    this.open = scopes
      .filter(({ start, end }) => start < span.start && span.start < end)
      .sort((a, b) => a.start - b.start)
      .map(({ id }) => id);

    // By offset in the span, so that nothing needs sorting.
    const length = span.end - span.start + 1;
    const opening = new Array<number[] | undefined>(length);
    const closing = new Array<number[] | undefined>(length);
    for (const { id, start, end } of scopes) {
      if (end <= start || end <= span.start || span.end < start) continue;
      if (start >= span.start) (opening[start - span.start] ??= []).push(id);
      if (end <= span.end) (closing[end - span.start] ??= []).unshift(id);
    }

    let { row } = from;
    let line = span.start - from.column;
    let nextLine = nextLineStart(text, span.start);
    for (let index = 0; index < length; index++) {
      const offset = span.start + index;
      if (offset === nextLine) [row, line, nextLine] = [row + 1, offset, nextLineStart(text, offset)];
      const closed = closing[index];
      const opened = opening[index];
      if (!closed && !opened) continue;
      const position = new Point(row, offset - line);
      if (closed) this.steps.push({ position, isOpening: false, ids: closed });
      if (opened) this.steps.push({ position, isOpening: true, ids: opened });
    }
  }

  getPosition(): Point {
    return this.steps[this.index]?.position ?? END;
  }

  getCloseScopeIds(): number[] {
    const step = this.steps[this.index];
    return step && !step.isOpening ? step.ids : [];
  }

  getOpenScopeIds(): number[] {
    const step = this.steps[this.index];
    return step?.isOpening ? step.ids : [];
  }

  moveToSuccessor(): void {
    this.index++;
  }
}
