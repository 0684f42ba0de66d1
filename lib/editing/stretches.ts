// How far the kill commands reach from the cursor. Deleting any of these spans leaves code that reads.
import type { Node } from 'web-tree-sitter';
import { containerAt, elementAt, type Container } from '../syntax/containers';
import { bareStart, delimitersOf, withoutPrefixes } from '../syntax/forms';
import { childAt, childBeside, literalAround, type Direction } from '../syntax/navigation';
import { isQuotedText, kindOf, spanOf, type Source } from '../syntax/nodes';
import { caret, contains, lineEnd, lineStart, skipBlanks, union, type Span } from '../syntax/text';
import { outsideEscapes } from './escapes';

export type Reach = 'line' | 'list';

export interface Stretch extends Span {
  /** It lies in a string or a comment, where what is left on either side may run together. */
  isText?: boolean;
}

/** Backward, that is to the line's first character, and from there to the margin. */
function lineEdge(text: string, offset: number, direction: Direction): number {
  if (direction === 'forward') return lineEnd(text, offset);
  const margin = lineStart(text, offset);
  return skipBlanks(text, margin) < offset ? skipBlanks(text, margin) : margin;
}

/** The inside of the string or regex that holds `offset`. */
export function quotedAround(source: Source, offset: number): Span | null {
  const literal = literalAround(source, offset);
  const inside = literal && isQuotedText(literal) ? delimitersOf(literal).inside : null;
  return inside && contains(inside, caret(offset)) ? inside : null;
}

function inString(source: Source, offset: number, inside: Span, direction: Direction, reach: Reach): Span {
  const edge = reach === 'line' ? lineEdge(source.text, offset, direction) : null;
  return outsideEscapes(
    source,
    direction === 'forward'
      ? { start: offset, end: Math.min(inside.end, edge ?? Infinity) }
      : { start: Math.max(inside.start, edge ?? 0), end: offset },
  );
}

/** The semicolons stay, or the rest of the comment would be code. */
function inComment(comment: Node, offset: number, direction: Direction): Span {
  if (direction === 'forward') return { start: offset, end: Math.max(offset, spanOf(comment).end) };
  const mark = /^(?:#!|;+) ?/.exec(comment.text)?.[0] ?? '';
  return { start: Math.min(offset, comment.startIndex + mark.length), end: offset };
}

/** A name can be cut short, and a prefix taken off. Half of anything else would not read, so all of it goes. */
function cutAt(text: string, container: Container, offset: number, direction: Direction): number {
  const element = elementAt(text, container, offset);
  if (!element || element.startIndex === offset) return offset;
  const isInName = ['symbol', 'keyword'].includes(kindOf(element)) && offset > bareStart(element);
  if (direction === 'forward')
    return isInName && /[^:/]/.test(text.charAt(offset - 1)) ? offset : element.startIndex;
  const leavesName = isInName && /^-?[\p{L}*<>=?!_]/u.test(text.slice(offset, element.endIndex));
  return leavesName || offset === bareStart(withoutPrefixes(element)) ? offset : element.endIndex;
}

/** Whether every child that `span` touches has parsed. */
function isSound(text: string, parent: Node, span: Span): boolean {
  let child = childBeside(text, parent, span.start, 'forward');
  for (; child && child.startIndex < span.end; child = childBeside(text, parent, child.endIndex, 'forward')) {
    if (child.hasError || !child.isNamed) return false;
  }
  return true;
}

/** At the top level, the list is the line. A form that is partly on the line goes whole. */
function inCode(source: Source, offset: number, direction: Direction, reach: Reach): Span | null {
  const { text } = source;
  const container = containerAt(source, offset);
  const { node, inside, isCollection } = container;
  if (isCollection && node.hasError) return null;
  const isForward = direction === 'forward';
  const cut = cutAt(text, container, offset, direction);
  const whole = isForward ? { start: cut, end: inside.end } : { start: inside.start, end: cut };
  if (isCollection && reach === 'list') return whole;

  const edge = lineEdge(text, offset, direction);
  const span = isForward
    ? { start: cut, end: Math.min(edge, inside.end) }
    : { start: Math.max(edge, inside.start, Number(text[0] === '\uFEFF')), end: cut };
  if (span.start >= span.end) return caret(offset);
  if (node.hasError && !isSound(text, node, span)) return null;
  const atEdge = childAt(node, isForward ? span.end - 1 : span.start);
  return atEdge ? union(span, spanOf(atEdge)) : span;
}

/** From `offset` to the edge of the line or the list, and never out of a string or a collection. */
export function stretchFrom(
  source: Source,
  offset: number,
  direction: Direction,
  reach: Reach,
): Stretch | null {
  const quoted = quotedAround(source, offset);
  if (quoted) return { ...inString(source, offset, quoted, direction, reach), isText: true };
  const literal = literalAround(source, offset);
  if (literal && kindOf(literal) === 'comment') {
    const takesAll = direction === 'backward' && reach === 'line' && offset >= spanOf(literal).end;
    if (!takesAll) return { ...inComment(literal, offset, direction), isText: true };
  }
  return inCode(source, offset, direction, reach);
}
