// The edits that indent a stretch of lines. They touch leading spaces and tabs only.
import { LIMITS } from '../limits';
import { requireParsed } from '../syntax/holes';
import { indentationOf, isBlank, isComment } from '../syntax/lines';
import { strayQuote } from '../syntax/navigation';
import type { Source } from '../syntax/nodes';
import {
  isConflictLine,
  lineEnd,
  lineStart,
  nextLineStart,
  skipBlanks,
  type Edit,
  type Span,
} from '../syntax/text';
import { Indenter } from './indenter';
import type { Style } from './rules';

export interface IndentOptions {
  style: Style;
  tabLength: number;
  /** Lines, by where they start, that are indented even if they are blank or a comment: those being typed on. */
  typedOn?: ReadonlySet<number>;
  /** The code was moved, so a comment that lined up with the code below it goes along. */
  isMoved?: boolean;
}

function nextCodeLine(text: string, line: number): number {
  let next = line;
  while (next < text.length && (isComment(text, next) || isBlank(text, next)))
    next = nextLineStart(text, next);
  return next;
}

/** Indents every line that `span` touches. Alignment is by column, so it always writes spaces. */
export function reindent(source: Source, span: Span, options: IndentOptions): Edit[] {
  const { text } = source;
  const { style, typedOn, isMoved } = options;
  requireParsed(source.root, lineStart(text, span.start), span.end + 1);
  const indenter = new Indenter(source, style, options.tabLength);
  // Whatever follows an unclosed quote may be meant as a string.
  const end = Math.min(span.end, strayQuote(source) ?? Infinity);

  let codeBelow = -1;
  function isToBeIndented(line: number): boolean {
    if (isConflictLine(text, line) || text[line] === '\uFEFF') return false;
    if (typedOn?.has(line)) return true;
    if (!isComment(text, line)) return !isBlank(text, line);
    if (style.indentsLineComments && /^;;(?!;)/.test(text.slice(skipBlanks(text, line), lineEnd(text, line))))
      return true;
    if (!isMoved) return false;
    if (codeBelow < line) codeBelow = nextCodeLine(text, line);
    return codeBelow < text.length && indentationOf(text, line) === indentationOf(text, codeBelow);
  }

  const edits: Edit[] = [];
  for (let line = lineStart(text, span.start); line <= end; line = nextLineStart(text, line)) {
    const column = isToBeIndented(line) ? indenter.columnFor(line) : null;
    // Lining up with the far end of a very long line would double the file.
    if (column === null || column > LIMITS.lineLength) continue;
    const [present, wanted] = [indentationOf(text, line), ' '.repeat(column)];
    // A line being typed on gets its edit all the same, which tells the caller where the cursor belongs.
    if (present === wanted && !typedOn?.has(line)) continue;
    indenter.decide(line, column);
    edits.push({ start: line, end: line + present.length, text: wanted });
  }
  return edits;
}
