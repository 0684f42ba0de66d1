// Getting around by offset. tree-sitter finds a child by offset in logarithmic time, whereas listing
// children costs one step per sibling, so neighbours are found by skipping whitespace in the text.
import type { Node } from 'web-tree-sitter';
import { requireParsed } from './holes';
import { isForm, kindOf, type Source } from './nodes';
import { isConflictLine, skipWhitespace, skipWhitespaceBack, type Span } from './text';

export type Direction = 'forward' | 'backward';

/** The child that holds the character at `offset`. */
export function childAt(parent: Node, offset: number): Node | null {
  requireParsed(parent, offset);
  const child = offset < 0 ? null : parent.firstChildForIndex(offset);
  return child && child.startIndex <= offset ? child : null;
}

/** The nodes below the root that hold all of a non-empty span, outermost first. */
export function pathTo(root: Node, { start, end }: Span): Node[] {
  const path: Node[] = [];
  for (let node = childAt(root, start); node && node.endIndex >= end; node = childAt(node, start))
    path.push(node);
  return path;
}

/** The nodes that hold the characters on both sides of `offset`. */
export const pathAround = (root: Node, offset: number): Node[] =>
  pathTo(root, { start: offset - 1, end: offset + 1 });

/** The nearest child on one side of `offset`, or the one that `offset` is in. */
export function childBeside(text: string, parent: Node, offset: number, direction: Direction): Node | null {
  if (direction === 'backward') return childAt(parent, skipWhitespaceBack(text, offset) - 1);
  return childAt(parent, skipWhitespace(text, offset));
}

/** Comments, and the marks of a merge conflict, which parse as symbols but are no part of the program. */
export const isRemark = (text: string, node: Node): boolean =>
  kindOf(node) === 'comment' || isConflictLine(text, node.startIndex - node.startPosition.column);

/** The nearest form on one side, discarded or not. Null at a delimiter, and at anything that failed to parse. */
export function formBeside(text: string, parent: Node, offset: number, direction: Direction): Node | null {
  let child = childBeside(text, parent, offset, direction);
  while (child && isRemark(text, child)) {
    const next = childBeside(
      text,
      parent,
      direction === 'forward' ? child.endIndex : child.startIndex,
      direction,
    );
    // While a parse is pending, a node may not match the text and so be found again.
    child = next?.id === child.id ? null : next;
  }
  return child && isForm(child) ? child : null;
}

/** Up to `count` forms after `offset` that the reader keeps. */
export function keptFormsAfter(text: string, parent: Node, offset: number, count: number): Node[] {
  const forms: Node[] = [];
  let form = formBeside(text, parent, offset, 'forward');
  while (form) {
    if (kindOf(form) !== 'discard' && forms.push(form) === count) break;
    form = formBeside(text, parent, form.endIndex, 'forward');
  }
  return forms;
}

/** The string, regex, comment or character that `offset` is inside of, where brackets mean nothing. */
export function literalAround({ root, text }: Source, offset: number): Node | null {
  const literal = pathTo(root, { start: offset - 1, end: offset }).find((node) =>
    ['string', 'regex', 'comment', 'character'].includes(kindOf(node)),
  );
  if (!literal) return null;
  const runsToEndOfText = kindOf(literal) === 'comment' && text[literal.endIndex - 1] !== '\n';
  return offset < literal.endIndex || runsToEndOfText ? literal : null;
}

/** Where a quote is that nothing closes. While there is one, any string of the file may be inside out. */
export function strayQuote({ root, text }: Source): number | null {
  if (!root.hasError) return null;
  // It can only be the last quote that has no backslash before it.
  let offset = text.lastIndexOf('"');
  while (offset > 0 && text[offset - 1] === '\\') offset = text.lastIndexOf('"', offset - 1);
  if (offset < 0) return null;
  const path = pathTo(root, { start: offset, end: offset + 1 });
  const isAccountedFor = path.some((node) => ['string', 'regex', 'comment'].includes(kindOf(node)));
  return isAccountedFor ? null : offset;
}
