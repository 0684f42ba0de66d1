// Which runs a parse can leave out, and still give the wanted text the tree that it has in the whole file.
import { LIMITS } from '../limits';
import { lengthOf, merged } from '../syntax/spans';
import { subtract, type Span } from '../syntax/text';
import type { Run } from './runs';

// Enough for a head, a name, a docstring and what follows it; or for the rest of a pair and the next one.
const MARGIN = 4;
// What stays on either side of the wanted text where the mistakes are too many to keep.
const SURROUNDINGS = 5_000;

const isOdd = ({ forms }: Run): boolean => (forms ?? 0) % 2 === 1;

/** Keeps the forms beside the wanted runs, and beside whatever is in no run: brackets and mistakes. */
function withMargins(runs: Run[], isWanted: boolean[]): boolean[] {
  const isKept = [...isWanted];
  for (const step of [1, -1]) {
    let [owed, edge] = [0, -1];
    for (let index = step > 0 ? 0 : runs.length - 1; index >= 0 && index < runs.length; index += step) {
      const { start, end, forms } = runs[index] as Run;
      if (edge !== (step > 0 ? start : end)) owed = MARGIN;
      if (owed > 0) isKept[index] = true;
      owed = isWanted[index] ? MARGIN : owed - (forms || 1);
      edge = step > 0 ? end : start;
    }
  }
  // A hole takes an even number of forms, so that keys stay keys.
  let odd = -1;
  runs.forEach((run, index) => {
    if (!isKept[index]) odd = isOdd(run) ? (odd < 0 ? index : -1) : odd;
    else if (odd >= 0) [isKept[odd], odd] = [true, -1];
  });
  return isKept;
}

/** `wanted` are in order and apart. */
export function holesAround(runs: Run[], wanted: Span[]): Span[] {
  const holes: Span[] = [];
  function leaveOut({ start, end }: Span, base: number): void {
    const last = holes.at(-1);
    if (last?.end === base + start) last.end = base + end;
    else holes.push({ start: base + start, end: base + end });
  }
  function open(siblings: Run[], base: number): void {
    if (siblings.length === 0) return;
    let next = 0;
    const isWanted = siblings.map(({ start, end }) => {
      while (next < wanted.length && (wanted[next] as Span).end < base + start) next++;
      return next < wanted.length && (wanted[next] as Span).start <= base + end;
    });
    const isKept = withMargins(siblings, isWanted);
    siblings.forEach((run, index) => {
      if (isWanted[index]) open(run.inner, base + run.start);
      else if (isKept[index]) for (const inner of run.inner) leaveOut(inner, base + run.start);
      else leaveOut(run, base);
    });
  }
  open(runs, 0);
  return holes;
}

/** Where mistakes all over a file leave too much to parse, this leaves out the far ones too, at `stops`. */
export function withoutFarMistakes(holes: Span[], wanted: Span[], stops: number[], length: number): Span[] {
  if (length - lengthOf(holes) - lengthOf(wanted) <= LIMITS.wholeTree / 2) return holes;
  const near = wanted.map(({ start, end }) => ({
    start: stops.findLast((stop) => stop <= start - SURROUNDINGS) ?? 0,
    end: stops.find((stop) => stop >= end + SURROUNDINGS) ?? length,
  }));
  return merged([...holes, ...subtract({ start: 0, end: length }, merged(near))]);
}
