// The forms of a list, each with the comments and discards that go wherever it goes.
import type { Node } from 'web-tree-sitter';
import { LIMITS } from '../../limits';
import { delimitersOf } from '../../syntax/forms';
import { requireParsed } from '../../syntax/holes';
import { isRemark } from '../../syntax/navigation';
import { childrenOf, isForm, kindOf, spanOf } from '../../syntax/nodes';
import { lineBreakNear, onOneLine, skipWhitespace, textOf, type Span } from '../../syntax/text';

export interface Item {
  /** The comments and discards before it, ending in the space or line break that parts them from it. */
  above: string;
  text: string;
  /** The comment that ends its line, with a space before it. */
  after: string;
}

/** An item where it stands in the text. */
export interface Element extends Item, Span {
  node: Node;
}

/** A line break that lines up `width` past the start of `list`, which is what is left when indentation is off. */
export function lineBreakIn(text: string, list: Node, width: number): string {
  const column = list.startPosition.column + width;
  return lineBreakNear(text, list.startIndex) + ' '.repeat(column > LIMITS.lineLength ? 0 : column);
}

/** The marks of a merge conflict must keep their lines. */
export const conflictIn = (text: string, list: Node): string | null =>
  childrenOf(list).some((child) => isForm(child) && isRemark(text, child))
    ? 'This form has a merge conflict.'
    : null;

/** `rest` is the comments and discards that are left before the closer. */
export function elementsOf(
  text: string,
  list: Node,
  lineBreak: string,
): { elements: Element[]; rest: string } {
  const { inside } = delimitersOf(list);
  requireParsed(list, inside.start, inside.end);
  const elements: Element[] = [];
  let [above, start] = ['', 0];
  for (const node of childrenOf(list)) {
    if (node.startIndex < inside.start || node.startIndex >= inside.end) continue;
    const span = spanOf(node);
    const last = elements.at(-1);
    if (above === '') start = span.start;
    if (kindOf(node) === 'comment' && above === '' && last && onOneLine(text, last.end, span.start)) {
      last.after = ` ${textOf(text, span)}`;
      last.end = span.end;
    } else if (kindOf(node) === 'comment' || kindOf(node) === 'discard') {
      above +=
        textOf(text, span) + (onOneLine(text, span.end, skipWhitespace(text, span.end)) ? ' ' : lineBreak);
    } else {
      elements.push({ node, above, text: textOf(text, span), after: '', start, end: span.end });
      above = '';
    }
  }
  return { elements, rest: above };
}

export const spansLines = ({ above, text }: Item): boolean => (above + text).includes('\n');
