// The comments that belong to a form, and go where it goes.
import type { Node } from 'web-tree-sitter';
import type { Container } from '../syntax/containers';
import { childBeside } from '../syntax/navigation';
import { kindOf } from '../syntax/nodes';
import { caret, isFirstOnLine, lineEnd, onOneLine, skipBlanks, type Edit, type Span } from '../syntax/text';

/** Forms, from the start of the notes above them. */
export interface Noted extends Span {
  /** The comment that ends their line, with the blanks before it. */
  comment: Span | null;
}

/** `#_:clj-kondo/ignore` and its like, which speak of the next form. */
export const isLintMark = (node: Node): boolean =>
  kindOf(node) === 'discard' && /^#_\s*(?:\{\s*)?:[\w.-]+\/(?:ignore|disable)\b/.test(node.text);

/** From the end of a form, past the commas and closers that follow it on its line. */
function pastClosers(text: string, offset: number): number {
  const closers = /(?:[ \t]*[,)\]}])*/y;
  closers.lastIndex = offset;
  closers.test(text);
  return closers.lastIndex;
}

/** A line of comment with no blank line between it and `below`. */
function isCommentAbove(text: string, { inside }: Container, node: Node, below: number): boolean {
  const start = node.startIndex;
  const hasOwnLine = isFirstOnLine(text, start) || skipBlanks(text, inside.start) === start;
  return text[start] === ';' && hasOwnLine && onOneLine(text, node.endIndex, below);
}

/** Adds to a span of forms the lint marks before them, and if `hasComments` the comments above and after them. */
export function withNotes(
  text: string,
  container: Container,
  { start, end }: Span,
  hasComments: boolean,
): Noted {
  const isNote = (node: Node) =>
    isLintMark(node) || (hasComments && isCommentAbove(text, container, node, start));
  for (;;) {
    const previous = childBeside(text, container.node, start, 'backward');
    if (!previous || previous.hasError || !isNote(previous)) break;
    start = previous.startIndex;
  }
  const past = pastClosers(text, end);
  const isCommented = hasComments && text[skipBlanks(text, past)] === ';';
  return { start, end, comment: isCommented ? { start: past, end: lineEnd(text, past) } : null };
}

/** Ends the line of the form that ends at `offset` with `comment`, if any. Code that would follow it moves down. */
export function commentAtLineEnd(text: string, offset: number, comment: string, lineBreak: string): Edit[] {
  if (comment === '') return [];
  const start = pastClosers(text, offset);
  const end = skipBlanks(text, start);
  return [
    end === lineEnd(text, end)
      ? { ...caret(start), text: comment }
      : { start, end, text: comment + lineBreak },
  ];
}
