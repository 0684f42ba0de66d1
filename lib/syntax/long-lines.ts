import type { Tree } from 'web-tree-sitter';
import { LIMITS } from '../limits';
import { textOfTree } from './nodes';
import { lineEnd, lineStart, pointAt, type Span } from './text';

export interface LongLine extends Span {
  row: number;
}

const known = new WeakMap<Tree, { length: number; lines: LongLine[] }>();

/** The tree's lines that are over the limit. Each must cross a multiple of the limit, so only those are probed. */
export function longLinesOf(tree: Tree): LongLine[] {
  const text = textOfTree(tree);
  const cached = known.get(tree);
  if (cached?.length === text.length) return cached.lines;

  const lines: LongLine[] = [];
  const { startIndex, endIndex } = tree.rootNode;
  const [first, last] = [Math.max(0, startIndex - LIMITS.lineLength), endIndex + LIMITS.lineLength];
  for (
    let probe = first - (first % LIMITS.lineLength);
    probe < Math.min(last, text.length);
    probe += LIMITS.lineLength
  ) {
    const [start, end] = [lineStart(text, probe), lineEnd(text, probe)];
    if (end - start <= LIMITS.lineLength) continue;
    const previous = lines.at(-1);
    const { row } = pointAt(text, start, previous?.start, { row: previous?.row ?? 0, column: 0 });
    lines.push({ start, end, row });
    probe = end - (end % LIMITS.lineLength);
  }
  known.set(tree, { length: text.length, lines });
  return lines;
}
