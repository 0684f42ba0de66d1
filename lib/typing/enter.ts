// The whitespace around a line break that has just been typed.
import { insertion, removal } from '../editing/plan';
import { widthOf } from '../indentation/indenter';
import { literalAt } from '../syntax/survey';
import { lineEnd, lineStart, skipBlanks, skipBlanksBack, type Edit } from '../syntax/text';
import { linesCarried, shift } from './shifting';

export interface NewLine {
  start: number;
  /** Where it belongs if it is code. Null leaves it where it is. */
  column(): number | null;
  /** Where its text stood before the break, if that is not the end of the line above. */
  pushedFrom?: number;
}

/** The blanks before `end`, except for one that a backslash makes a character of. */
function trailingSpace(text: string, end: number): Edit[] {
  const start = skipBlanksBack(text, end);
  const isCharacter = text[start - 1] === '\\' && literalAt(text, start)?.kind === 'character';
  return start + Number(isCharacter) < end ? [removal({ start: start + Number(isCharacter), end })] : [];
}

/** One of the edits is always at the line's start, which tells the caller where the cursor belongs. */
export function afterEnter(text: string, line: NewLine, tabLength: number): Edit[] {
  const above = lineStart(text, line.start - 1);
  const aboveEnd = lineEnd(text, above);
  const literal = literalAt(text, aboveEnd);
  if (literal?.kind === 'string') return [insertion(line.start, text.slice(above, skipBlanks(text, above)))];

  const column = line.column();
  if (column === null) return [];
  const first = skipBlanks(text, line.start);
  const edits = [
    ...(literal || line.pushedFrom !== undefined ? [] : trailingSpace(text, aboveEnd)),
    { start: line.start, end: first, text: ' '.repeat(column) },
  ];
  if (first === lineEnd(text, first) || text[first] === ';') return edits;

  const before = line.pushedFrom === undefined ? text.slice(above, aboveEnd) : ' '.repeat(line.pushedFrom);
  const oldColumn = widthOf(before + text.slice(line.start, first), tabLength);
  // Lines below may have lined up with the form. If it began its line, they are its peers and stay.
  const alignedFrom = skipBlanks(text, above) < aboveEnd ? oldColumn : Infinity;
  if (column === oldColumn) return edits;
  return [
    ...edits,
    ...shift(text, linesCarried(text, first, alignedFrom, tabLength), column - oldColumn, tabLength),
  ];
}
