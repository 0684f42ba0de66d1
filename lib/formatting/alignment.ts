// Lining up the forms of a collection in columns: the first of each line, the second of each line, and so on.
import { LIMITS } from '../limits';
import { formMatcher } from './form-tables';
import type { Piece } from './layout';
import type { Alignment, Context } from './options';

type Row = Piece[];

/** The forms by line, in groups that are lined up apart. */
function groupsOf(collection: Piece, blankLinesSeparate: boolean): Row[][] {
  let row: Row = [];
  let group: Row[] = [row];
  const groups = [group];
  for (const child of collection.children) {
    const isAfterBlankLine = child.gap.split('\n').length + Number(child.isAfterComment) > 2;
    if (blankLinesSeparate && isAfterBlankLine) groups.push((group = []));
    if (child.isAfterLineBreak) group.push((row = []));
    if (child.isForm) row.push(child);
  }
  return groups;
}

/** Of the lines of `text`, when it starts at `column`. */
const widest = (text: string, column: number): number =>
  text
    .split(/\r?\n/)
    .reduce(
      (most, line, index) => (line[0] === ';' ? most : Math.max(most, line.length + (index ? 0 : column))),
      0,
    );

/** The form of several lines that ends earlier on the line of `cell`, if there is one. */
function tallFormBefore(cell: Piece): Piece | null {
  const first = cell.firstOnLine;
  let tall = first.gap.includes('\n') ? first.parent : first.previous;
  let around: Piece | null = cell;
  let found: Piece | null = null;
  while (tall && around && tall !== around) {
    if (around.depth > tall.depth) around = around.parent;
    else [found, tall] = [tall, tall.parent];
  }
  return found;
}

function endOf(cell: Piece, { mimicsCljfmt }: Alignment): number {
  const commas = /^,*/.exec(cell.last.next?.gap ?? '')?.[0] ?? '';
  const tall = mimicsCljfmt ? tallFormBefore(cell) : null;
  return Math.max(widest(cell.print() + commas, cell.column), tall ? widest(tall.print(), 0) : 0);
}

const spacesBefore = ({ gap }: Piece): number =>
  gap.length - Math.max(gap.lastIndexOf('\n'), gap.lastIndexOf(',')) - 1;

function pad(piece: Piece, change: number, least = 0): void {
  const spaces = spacesBefore(piece);
  piece.gap = piece.gap.slice(0, piece.gap.length - spaces) + ' '.repeat(Math.max(least, spaces + change));
}

/** Moves a form and its later lines. cljfmt moves the first form after each line break, and no comment or closer. */
function shift(cell: Piece, change: number, { mimicsCljfmt }: Alignment): void {
  pad(cell, change, cell.gap.includes(',') ? 0 : 1);
  if (change === 0) return;
  let [hasBegun, isDue] = [false, false];
  for (const piece of cell.inside()) {
    isDue ||= hasBegun && piece.isAfterLineBreak;
    if (mimicsCljfmt ? isDue && piece.isForm : piece.isAfterLineBreak) pad(piece, change);
    if (piece.isForm) [hasBegun, isDue] = [true, false];
  }
}

export function alignColumns(collection: Piece, alignment: Alignment): void {
  const { countsSingleColumnLines, widestGap, mimicsCljfmt } = alignment;
  const isAlone = ([first, second]: Row) => !second && (first?.isAfterLineBreak || !mimicsCljfmt);
  for (const group of groupsOf(collection, alignment.blankLinesSeparate)) {
    let rows = countsSingleColumnLines ? group : group.filter((row) => !isAlone(row));
    for (let index = 1; rows.some((row) => row.length > index); index++) {
      const ends = rows.flatMap((row) => row[index - 1] ?? []).map((cell) => endOf(cell, alignment));
      const column = ends.reduce((most, end) => Math.max(most, end), 0) + 1;
      rows = rows.filter((row) => row.length > index);
      for (const cell of rows.flatMap((row) => row[index] ?? [])) {
        const [spaces, change] = [spacesBefore(cell), column - cell.column];
        if (cell.isFixed || change > LIMITS.lineLength) continue;
        shift(cell, spaces + change > widestGap ? 1 - spaces : change, alignment);
      }
    }
  }
}

export function alignMapColumns(top: Piece, { options }: Context): void {
  for (const piece of top.inside()) if (piece.kind === 'map') alignColumns(piece, options.alignment);
}

export function alignFormColumns(top: Piece, context: Context): void {
  const isAligned = formMatcher(context.options.alignedForms, context);
  for (const piece of top.inside()) {
    if (piece.children.length > 1 && isAligned(piece)) alignColumns(piece, context.options.alignment);
  }
}
