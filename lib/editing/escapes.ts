import { literalAround, pathAround } from '../syntax/navigation';
import { kindOf, spanOf, type Source } from '../syntax/nodes';
import { union, type Span } from '../syntax/text';

/** The escape that `offset` is in the middle of: in a string, in a regex, or a character such as `\(`. */
function escapeAround(source: Source, offset: number): Span | null {
  const literal = literalAround(source, offset);
  if (!literal) return null;
  if (kindOf(literal) === 'character') return offset === literal.startIndex + 1 ? spanOf(literal) : null;
  if (kindOf(literal) === 'regex') {
    let backslashes = 0;
    while (source.text[offset - backslashes - 1] === '\\') backslashes++;
    return backslashes % 2 === 1 ? { start: offset - 1, end: offset + 1 } : null;
  }
  const escape = pathAround(source.root, offset).find((node) => kindOf(node) === 'escape');
  return escape ? spanOf(escape) : null;
}

/** Widens a span so that it parts no backslash from what that escapes. */
export const outsideEscapes = (source: Source, span: Span): Span =>
  [span.start, span.end].reduce((wider, offset) => union(wider, escapeAround(source, offset) ?? wider), span);
