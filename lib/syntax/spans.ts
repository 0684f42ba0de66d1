// Lists of spans.
import type { Span } from './text';

export const lengthOf = (spans: Span[]): number =>
  spans.reduce((sum, { start, end }) => sum + end - start, 0);

const touches = (a: Span, b: Span): boolean => a.start <= b.end && b.start <= a.end;

export const padded = ({ start, end }: Span, by: number): Span => ({
  start: Math.max(0, start - by),
  end: end + by,
});

/** In order, and with those that touch joined. */
export function merged(spans: Span[]): Span[] {
  const joined: Span[] = [];
  for (const { start, end } of spans.toSorted((a, b) => a.start - b.start)) {
    const last = joined.at(-1);
    if (last && start <= last.end) last.end = Math.max(last.end, end);
    else joined.push({ start, end });
  }
  return joined;
}

/** The parts of `spans` that lie within `outer`. */
export const clipped = (spans: Span[], outer: Span): Span[] =>
  spans
    .filter((span) => touches(span, outer))
    .map(({ start, end }) => ({ start: Math.max(start, outer.start), end: Math.min(end, outer.end) }));
