// Where and why code does not parse, in words for a notice.
import type { Node } from 'web-tree-sitter';
import { literalAround } from './navigation';
import { childrenOf, type Source } from './nodes';
import { CLOSER_OF, endOfLandmark, nextLandmark, OPENER_OF } from './scan';
import { isConflictLine, lineEnd, pointAt, type Span } from './text';

export interface Breakage {
  /** Counted from 1. */
  line: number;
  reason: string;
}

const at = (text: string, offset: number, reason: string): Breakage => ({
  line: pointAt(text, offset).row + 1,
  reason,
});

/** The text tells this better than a tree does, whose parser has guessed at a repair. */
function imbalance(text: string): Breakage | null {
  const openers: number[] = [];
  for (let offset = nextLandmark(text, 0); offset < text.length;) {
    const mark = text.charAt(offset);
    if (CLOSER_OF.has(mark)) openers.push(offset);
    else if (OPENER_OF.has(mark)) {
      const opener = openers.pop();
      if (opener === undefined) return at(text, offset, `a "${mark}" closes nothing`);
      if (text[opener] !== OPENER_OF.get(mark))
        return at(
          text,
          offset,
          `a "${mark}" meets the "${text[opener]}" of line ${at(text, opener, '').line}`,
        );
    }
    const end = endOfLandmark(text, offset);
    if (end === Infinity) return at(text, offset, 'a string is never closed');
    offset = nextLandmark(text, end);
  }
  const opener = openers.pop();
  return opener === undefined ? null : at(text, opener, `a "${text[opener]}" is never closed`);
}

/** For a source whose root has an error. */
export function breakageOf({ root, text }: Source): Breakage {
  let node = root;
  for (let next: Node | undefined = root; next; next = childrenOf(node).find((child) => child.hasError))
    node = next;
  const start = node.startIndex;
  const excerpt = text.slice(start, Math.min(start + 30, lineEnd(text, start)));
  return imbalance(text) ?? at(text, start, node.isMissing ? 'a form is missing' : `cannot read ${excerpt}`);
}

/** The marks of a merge conflict parse, as symbols. */
export function conflictIn(source: Source, { start, end }: Span): Breakage | null {
  const { text } = source;
  for (const { index } of text.slice(start, end).matchAll(/^[<=>|]{7}/gm)) {
    if (isConflictLine(text, start + index) && !literalAround(source, start + index))
      return at(text, start + index, 'a merge conflict is not resolved');
  }
  return null;
}
