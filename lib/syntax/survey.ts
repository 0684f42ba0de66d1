// Where places in a text stand among its brackets, strings and comments. It needs no tree, so half-typed code, which
// a parser would put in an error node, is no different from finished code.
import { CLOSER_OF, endOfLandmark, nextLandmark, OPENER_OF } from './scan';
import { nextLineStart, type Span } from './text';

/** A string or regex, from quote to quote; a comment, without its line break; or a backslash and one character. */
export interface Literal extends Span {
  kind: 'string' | 'comment' | 'character';
}

/** The offsets of two brackets. `close` is Infinity where there is no closer. */
export interface Pair {
  open: number;
  close: number;
  parent: Pair | null;
}

export interface Place {
  pair: Pair | null;
  literal: Literal | null;
}

const LITERALS: Record<string, Literal['kind']> = {
  '"': 'string',
  ';': 'comment',
  '#': 'comment',
  '\\': 'character',
};

/** The literal from `start` to `end`, if that is one and `offset`, which is after its start, is inside it. */
function literalHolding(text: string, start: number, end: number, offset: number): Literal | null {
  const kind = LITERALS[text.charAt(start)];
  return kind && (offset < end || (offset === end && kind === 'comment')) ? { kind, start, end } : null;
}

export function literalAt(text: string, offset: number): Literal | null {
  for (let start = nextLandmark(text, 0); start < offset;) {
    const end = endOfLandmark(text, start);
    if (end >= offset) return literalHolding(text, start, end, offset);
    start = nextLandmark(text, end);
  }
  return null;
}

/** Whether `offset` is between a backslash and what that escapes. */
export function isInEscape(text: string, offset: number, literal: Literal | null): boolean {
  if (literal?.kind !== 'string') return literal?.kind === 'character';
  let backslashes = 0;
  while (text[offset - backslashes - 1] === '\\') backslashes++;
  return backslashes % 2 === 1;
}

/** One scan of the whole text, which answers for the offsets that it was given. */
export class Survey {
  readonly isBalanced: boolean;
  private readonly places = new Map<number, Place>();

  constructor(
    readonly text: string,
    offsets: number[],
  ) {
    const waiting = offsets.toSorted((a, b) => b - a);
    let pair = null as Pair | null;
    let [start, end, isMatched] = [-1, 0, true];
    for (;;) {
      const next = end < text.length ? nextLandmark(text, end) : text.length;
      for (let offset = waiting.at(-1); offset !== undefined && offset <= next; offset = waiting.at(-1)) {
        this.places.set(offset, { pair, literal: literalHolding(text, start, end, offset) });
        waiting.pop();
      }
      if (next === text.length) break;
      [start, end] = [next, endOfLandmark(text, next)];
      const mark = text.charAt(start);
      if (CLOSER_OF.has(mark)) pair = { open: start, close: Infinity, parent: pair };
      else if (pair && OPENER_OF.get(mark) === text[pair.open]) [pair.close, pair] = [start, pair.parent];
      else if (OPENER_OF.has(mark)) isMatched = false;
    }
    this.isBalanced = isMatched && pair === null && end !== Infinity;
  }

  at(offset: number): Place {
    const place = this.places.get(offset);
    if (!place) throw new Error(`Offset ${offset} was not surveyed`);
    return place;
  }
}

export interface LineBelow {
  start: number;
  /** How many of the brackets that were opened on the way here are still open. */
  depth: number;
  isInString: boolean;
  /** The closers, on the line above, of brackets that were open before the walk began. */
  outerClosers: number[];
}

/** Walks down from `offset`, which is not inside a literal. The last line starts at Infinity, past the text's end. */
export function* linesBelow(text: string, offset: number): Generator<LineBelow, void> {
  let [depth, end, next] = [0, offset, nextLandmark(text, offset)];
  for (let start = offset; start !== Infinity;) {
    start = nextLineStart(text, start);
    const outerClosers: number[] = [];
    for (
      ;
      next < Math.min(start, text.length);
      next = end < text.length ? nextLandmark(text, end) : text.length
    ) {
      const mark = text.charAt(next);
      if (CLOSER_OF.has(mark)) depth++;
      else if (OPENER_OF.has(mark) && depth > 0) depth--;
      else if (OPENER_OF.has(mark)) outerClosers.push(next);
      end = endOfLandmark(text, next);
    }
    yield { start, depth, isInString: end > start || end === Infinity, outerClosers };
  }
}
