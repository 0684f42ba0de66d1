// What killing by lines takes at the edge of a line.
import { containerAt, startOfBlanks } from '../syntax/containers';
import { literalAround, type Direction } from '../syntax/navigation';
import { kindOf, type Source } from '../syntax/nodes';
import { isFirstOnLine, lineEnd, lineStart, nextLineStart, skipBlanks, skipBlanksBack } from '../syntax/text';
import { outsideEscapes } from './escapes';
import { quotedAround, type Stretch } from './stretches';

/**
 * The line break that `offset` touches on one side, with the blanks beyond it. Null if there is none, or if code
 * would join a comment.
 */
export function lineBreakBeside(source: Source, offset: number, direction: Direction): Stretch | null {
  const { text } = source;
  const isForward = direction === 'forward';
  if (offset !== (isForward ? lineEnd : lineStart)(text, offset) || offset === (isForward ? text.length : 0))
    return null;
  const start = isForward ? offset : lineEnd(text, lineStart(text, offset - 1));
  const end = nextLineStart(text, start);
  const next = skipBlanks(text, end);
  const literal = literalAround(source, start);
  const isComment = literal && kindOf(literal) === 'comment';
  if (isComment && next < lineEnd(text, next) && text[next] !== ';') return null;

  // Below a blank line, the line that comes up keeps its indentation.
  if (isFirstOnLine(text, start)) {
    const margin = lineStart(text, start);
    return isForward
      ? { start, end: Math.min(next, end + start - margin), isText: true }
      : { start: margin, end, isText: true };
  }
  if (isComment || quotedAround(source, start)) {
    // One blank is left to part the words.
    const span = isForward
      ? { start, end: Math.max(end, next - 1) }
      : { start: Math.min(start, skipBlanksBack(text, start) + 1), end };
    return { ...outsideEscapes(source, span), isText: true };
  }
  // After a backslash, the line break is a character.
  if (literal) return null;
  return { start: isForward ? start : startOfBlanks(text, containerAt(source, start), start), end: next };
}
