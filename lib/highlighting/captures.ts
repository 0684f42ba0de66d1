// What the passes of this folder share. Each takes a query's captures and returns the ones to act on.
import type { Node, Point, QueryCapture, QueryOptions, Range } from 'web-tree-sitter';
import { longLinesOf } from '../syntax/long-lines';
import { rangesWithin } from '../syntax/text';

/** A tree-sitter capture, or one that names a plain range. Pulsar accepts both. */
export type Capture = Omit<QueryCapture, 'node' | 'patternIndex'> & { node: Range };

export type RunQuery = (options: QueryOptions) => QueryCapture[];

/** Pulsar reads a capture's ends several times, and on a real node each read is a call into WebAssembly. */
export const rangeOf = (node: Range): Range => ({
  startIndex: node.startIndex,
  endIndex: node.endIndex,
  startPosition: node.startPosition,
  endPosition: node.endPosition,
});

/** The same for a node whose end is known. Most captures are drawn by their offsets alone. */
export class NodeRange implements Range {
  readonly startIndex: number;
  readonly startPosition: Point;
  private knownEnd: Point | undefined;

  constructor(
    private readonly node: Node,
    readonly endIndex: number,
  ) {
    this.startIndex = node.startIndex;
    this.startPosition = node.startPosition;
  }

  get endPosition(): Point {
    return (this.knownEnd ??= this.node.endPosition);
  }
}

const compiled = new Map<string, RegExp>();

/** `#set! clojure.eachMatch "regex"` scopes every match inside the node, in place of the node. */
export function eachMatch(text: string, { name, node }: Capture, pattern: string): Capture[] {
  const regex = compiled.get(pattern) ?? new RegExp(pattern, 'g');
  compiled.set(pattern, regex);
  const spans = [...text.slice(node.startIndex, node.endIndex).matchAll(regex)].map((match) => {
    const start = node.startIndex + match.index;
    return { start, end: start + match[0].length };
  });
  return rangesWithin(text, node, spans).map((range) => ({ name, node: range }));
}

const rowStart = (row: number): Point => ({ row, column: 0 });

/** Runs the query on the requested rows, apart from those that are too long. */
export function capturesOutsideLongLines(root: Node, options: QueryOptions, run: RunQuery): QueryCapture[] {
  const { startPosition = rowStart(0), endPosition = root.endPosition } = options;
  const longRows = longLinesOf(root.tree)
    .map(({ row }) => row)
    .filter((row) => startPosition.row <= row && row <= endPosition.row);
  if (longRows.length === 0) return run(options);

  // A node that spans a long line is found from both sides of it.
  const captures = new Map<string, QueryCapture>();
  const starts = [startPosition, ...longRows.map((row) => rowStart(row + 1))];
  const ends = [...longRows.map(rowStart), endPosition];
  starts.forEach((start, index) => {
    const end = ends[index] ?? start;
    if (start.row > end.row || (start.row === end.row && start.column >= end.column)) return;
    for (const capture of run({ startPosition: start, endPosition: end })) {
      captures.set(`${capture.node.id} ${capture.patternIndex} ${capture.name}`, capture);
    }
  });
  return [...captures.values()];
}
