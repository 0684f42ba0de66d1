// The passes that look at one gap at a time. Each is named after its option.
import { freePieces, type Piece } from './layout';
import { formMatcher } from './form-tables';
import type { Context } from './options';

const countLineBreaks = (gap: string): number => gap.split('\n').length - 1;

/** cljfmt counts on past a closer, unless that closer is at the very start of its line. */
function hasTwoBlankLines(first: Piece): boolean {
  let count = Number(first.isAfterComment);
  for (let piece: Piece | null = first; piece && count <= 2; piece = piece.next) {
    count += countLineBreaks(piece.gap);
    if (piece.kind !== 'closer' || piece.gap.endsWith('\n')) break;
  }
  return count > 2;
}

export function removeConsecutiveBlankLines(top: Piece): void {
  for (const piece of freePieces(top)) {
    if (!piece.gap.includes('\n') || !hasTwoBlankLines(piece)) continue;
    let after: Piece | null = piece;
    while (after?.kind === 'closer') after = after.next;
    if (!after) return;
    let before = after.previous;
    for (; before?.kind === 'closer'; before = before.previous) before.gap = '';
    after.gap = before?.kind === 'comment' ? '\n' : '\n\n';
  }
}

export function removeSurroundingWhitespace(top: Piece): void {
  for (const piece of freePieces(top)) {
    const { parent, gap, kind } = piece;
    if (gap === '' || !parent || parent === top) continue;
    if (kind !== 'closer' && piece.previous !== parent) continue;
    // `~ @a` is not `~@a`, nor is the tag of `# _a` a discard.
    const wouldFuse =
      parent.text === '~' ? kind === 'deref' : parent.text === '#' && !/^[a-z]/i.test(piece.text);
    piece.gap = kind === 'comment' || wouldFuse ? (/(\n+|,+|[^\n,]+)$/.exec(gap)?.[0] ?? gap) : '';
  }
}

export function insertMissingWhitespace(top: Piece): void {
  for (const piece of freePieces(top)) {
    const { gap, previous, parent } = piece;
    if (gap !== '' || !piece.isForm || previous === parent || previous?.kind === 'comment') continue;
    if (parent?.text !== '#') piece.gap = ' ';
  }
}

export function removeMultipleNonIndentingSpaces(top: Piece): void {
  for (const piece of freePieces(top)) {
    const { gap } = piece;
    if (gap === ' ') continue;
    piece.gap = gap.replace(/[^\n,]+/g, (spaces, at: number) => {
      const isIndentation = at === 0 ? piece.isAfterComment : gap[at - 1] === '\n';
      const isBeforeComment = piece.kind === 'comment' && at + spaces.length === gap.length;
      return isIndentation || isBeforeComment ? spaces : ' ';
    });
  }
}

export function splitKeypairsOverMultipleLines(top: Piece): void {
  for (const map of top.inside()) {
    if (map.kind !== 'map') continue;
    let count = 0;
    map.forms.forEach((form, index) => {
      const isKey = form.kind !== 'discard' && count++ % 2 === 0;
      if (isKey && index > 0 && !form.isAfterLineBreak) form.gap += '\n';
    });
  }
}

/** As in cljfmt, a blank line stays if it follows a comment or had spaces on it. */
export function removeBlankLinesInForms(top: Piece, context: Context): void {
  const mayHaveBlankLines = formMatcher(context.options.blankLineForms, context);
  for (const piece of freePieces(top)) {
    const { parent, gap } = piece;
    if (!gap.includes('\n\n') || !parent || parent === top || parent.kind === 'map') continue;
    if (!mayHaveBlankLines(parent)) piece.gap = gap.replace(/\n+/g, '\n');
  }
}

export function removeTrailingWhitespace(top: Piece): void {
  for (const piece of freePieces(top)) {
    const { gap, next } = piece;
    if (next && !gap.includes('\n')) continue;
    piece.gap = gap.replace(/[^\n,]+/g, (spaces, at: number) => {
      const following = gap[at + spaces.length];
      return following === '\n' || (following === undefined && !next) ? '' : spaces;
    });
  }
}

export function normalizeNewlinesAtFileEnd(top: Piece): void {
  const end = top.last;
  const last = end.previous;
  if (end.isFixed || !last) return;
  const commas = end.gap.slice(0, end.gap.lastIndexOf(',') + 1);
  if (last.kind === 'comment' && commas === '') last.text = last.text.trimEnd();
  end.gap = last === top && commas === '' ? '' : `${commas}\n`;
}
