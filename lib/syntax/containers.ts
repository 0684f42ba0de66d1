// The collections around a position, and the form that a cursor stands for.
import type { Node } from 'web-tree-sitter';
import { delimitersOf, withoutPrefixes, type Delimiters } from './forms';
import { childAt, formBeside, isRemark, pathAround, type Direction } from './navigation';
import { isCollection, isForm, isPrefixed, kindOf, valueOf, type Source } from './nodes';
import { caret, contains, onOneLine, skipBlanksBack } from './text';

/** A collection, or the top level. What failed to parse counts as a top level of its own. */
export interface Container extends Delimiters {
  node: Node;
  /** The collection with its prefixes. */
  form: Node;
  parent: Container | null;
  isCollection: boolean;
  /** Whether `form` is one of the parent's elements, and not, say, metadata on one. */
  isElement: boolean;
}

function topLevel(node: Node, start: number, end: number, parent: Container | null): Container {
  const delimiters = { opener: caret(start), inside: { start, end }, closer: caret(end) };
  return { node, form: node, parent, isCollection: false, isElement: false, ...delimiters };
}

/** The innermost container whose inside holds `offset`. */
export function containerAt({ root, text }: Source, offset: number): Container {
  let container = topLevel(root, 0, text.length, null);
  let [above, form, aboveForm] = [root, root, root];
  for (const node of pathAround(root, offset)) {
    if (!isPrefixed(above) || valueOf(above)?.id !== node.id) [form, aboveForm] = [node, above];
    above = node;
    if (kindOf(node) === 'error') container = topLevel(node, node.startIndex, node.endIndex, container);
    if (!isCollection(node)) continue;
    const delimiters = delimitersOf(node);
    if (!contains(delimiters.inside, caret(offset))) continue;
    const isElement = aboveForm.id === container.node.id;
    container = { node, form, parent: container, isCollection: true, isElement, ...delimiters };
  }
  return container;
}

/** The collection that `form` is, under any prefixes. */
export function insideOf(source: Source, form: Node | null | undefined): Container | null {
  const core = form && withoutPrefixes(form);
  return core && isCollection(core) ? containerAt(source, delimitersOf(core).inside.start) : null;
}

/** Innermost first. */
export function* outwardsFrom(container: Container | null): Generator<Container> {
  for (let next = container; next; next = next.parent) yield next;
}

export const elementBeside = (text: string, container: Container, offset: number, direction: Direction) =>
  formBeside(text, container.node, offset, direction);

/** The element that holds the character at `offset`. */
export function elementAt(text: string, container: Container, offset: number): Node | null {
  const child = childAt(container.node, offset);
  return child && isForm(child) && !isRemark(text, child) ? child : null;
}

/** Where the spaces and tabs before `offset` start. One that is a character literal is not among them. */
export function startOfBlanks(text: string, container: Container, offset: number): number {
  const start = skipBlanksBack(text, offset);
  return Math.min(offset, Math.max(start, childAt(container.node, start - 1)?.endIndex ?? 0));
}

export interface CurrentForm {
  form: Node;
  /** The container that the form is an element of; null for a collection in metadata. */
  container: Container | null;
}

/** The form that the cursor is in or touches, else the previous one on the line, the next, or the enclosing one. */
export function currentForm(source: Source, offset: number): CurrentForm | null {
  const { text } = source;
  const container = containerAt(source, offset);
  const previous = elementBeside(text, container, offset, 'backward');
  const form =
    elementAt(text, container, offset) ??
    (previous && onOneLine(text, previous.endIndex, offset) ? previous : null) ??
    elementBeside(text, container, offset, 'forward');
  if (form) return { form, container };
  if (!container.isCollection) return null;
  return { form: container.form, container: container.isElement ? container.parent : null };
}
