// The tree of a large file leaves out stretches of whole forms: its holes. Offsets and positions stay true.
import type { Node, Tree } from 'web-tree-sitter';
import type { Span } from './text';

/** Whoever lent the tree catches this, parses `span` too, and starts again. */
export class Unparsed extends Error {
  constructor(readonly span: Span) {
    super(`The text from ${span.start} to ${span.end} has not been parsed`);
  }
}

const guarded = new WeakMap<Tree, Span[]>();

/** From now on `requireParsed` throws for these ordered holes. Unguarded, a hole reads as if it were blank. */
export const guardHoles = (tree: Tree, holes: Span[]): void => void guarded.set(tree, holes);

/** The first guarded hole of the node's tree that holds any of the characters from `start` to `end`. */
export const holeAt = (node: Node, start: number, end = start + 1): Span | undefined =>
  guarded.get(node.tree)?.find((hole) => hole.start < end && start < hole.end);

/** For code that is about to read this stretch of the node's tree. Costs nothing in a whole tree. */
export function requireParsed(node: Node, start: number, end = start + 1): void {
  if (holeAt(node, start, end)) throw new Unparsed({ start, end });
}
