// Looking inside one form: its metadata, prefixes, delimiters and name.
import type { Node } from 'web-tree-sitter';
import { childrenOf, isCall, isPrefixed, kindOf, valueOf } from './nodes';
import type { Span } from './text';

/** Metadata is a child of the form that it annotates. */
export function metadataOf(node: Node): Node[] {
  const metadata: Node[] = [];
  for (let index = 0, child = node.child(0); child; child = node.child(++index)) {
    const kind = kindOf(child);
    if (kind === 'metadata') metadata.push(child);
    else if (metadata.length === 0 || (kind !== 'comment' && kind !== 'discard')) break;
  }
  return metadata;
}

/** Where the form itself starts, after any metadata. */
export function bareStart(node: Node): number {
  const first = node.firstChild;
  if (!first || kindOf(first) !== 'metadata') return node.startIndex;
  for (let index = 1, child = node.child(1); child; child = node.child(++index)) {
    if (kindOf(child) === 'part') return child.startIndex;
  }
  return node.startIndex;
}

export const bareSpan = (node: Node): Span => ({ start: bareStart(node), end: node.endIndex });

/** The form that is left once every prefix is taken off. */
export function withoutPrefixes(node: Node): Node {
  let form = node;
  while (isPrefixed(form)) {
    const inner = valueOf(form);
    if (!inner) break;
    form = inner;
  }
  return form;
}

export interface Delimiters {
  /** `(`, but also all of `#{`, `#?(`, `#:ns{` and `#"`. */
  opener: Span;
  inside: Span;
  closer: Span;
}

/** For a collection, a string or a regex. */
export function delimitersOf(node: Node): Delimiters {
  const open = node.childForFieldName('open')?.endIndex ?? node.startIndex;
  const close = node.lastChild?.startIndex ?? node.endIndex;
  return {
    opener: { start: bareStart(node), end: open },
    inside: { start: open, end: close },
    closer: { start: close, end: node.endIndex },
  };
}

export interface Name {
  namespace: string | null;
  name: string;
}

export function splitName(text: string): Name {
  const slash = text.indexOf('/');
  return slash > 0
    ? { namespace: text.slice(0, slash), name: text.slice(slash + 1) }
    : { namespace: null, name: text };
}

/** A symbol's text without its metadata, or null for any other node. */
export function symbolText(node: Node | null | undefined): string | null {
  if (!node || kindOf(node) !== 'symbol') return null;
  const { text } = node;
  return text[0] === '^' || text[0] === '#' ? text.slice(bareStart(node) - node.startIndex) : text;
}

/** The symbol at the head of a list or of a `#(…)`. */
export const headOf = (node: Node): string | null => (isCall(node) ? symbolText(valueOf(node)) : null);

/** Whether a comment or a second discarded form stands among the prefixes, where an edit could lose it. */
export function hasAsidesInPrefixes(form: Node): boolean {
  const isAside = (node: Node) => kindOf(node) === 'comment' || kindOf(node) === 'discard';
  const core = withoutPrefixes(form);
  for (let node: Node | null = form; node && node.id !== core.id; node = valueOf(node)) {
    if (childrenOf(node).some(isAside)) return true;
  }
  const start = delimitersOf(core).inside.start;
  for (let index = 0, child = core.child(0); child && child.startIndex < start; child = core.child(++index)) {
    if (isAside(child)) return true;
  }
  return false;
}
