// From a captured node to the text that the injected parser reads.
import type { Node } from 'web-tree-sitter';
import { childrenOf, extentOf, isQuotedText, kindOf, valueOf } from '../syntax/nodes';
import { contains, lineEnd, lineStart, nextLineStart, subtract, type Span } from '../syntax/text';

function moved(text: string, offset: number, rows: number, columns: number): number {
  if (rows === 0) return offset + columns;
  let line = lineStart(text, offset);
  const column = offset - line;
  for (let row = 0; row < rows && line < text.length; row++)
    line = Math.min(nextLineStart(text, line), text.length);
  for (let row = 0; row > rows && line > 0; row--) line = lineStart(text, line - 1);
  return Math.min(line + Math.max(0, column + columns), lineEnd(text, line));
}

/**
 * Neovim's `#offset!`: four numbers added to the start row, start column, end row and end column, and ignored
 * if they turn the range inside out. The result stays within the node, since Pulsar draws no layer outside it.
 */
export function offsetSpan(text: string, node: Node, offsets: readonly number[] | undefined): Span {
  const whole = extentOf(node);
  if (!offsets) return whole;
  const [startRow = 0, startColumn = 0, endRow = 0, endColumn = 0] = offsets;
  const start = Math.max(whole.start, moved(text, whole.start, startRow, startColumn));
  const end = Math.min(whole.end, moved(text, whole.end, endRow, endColumn));
  return start <= end ? { start, end } : whole;
}

/** Queries for the unmodified grammar capture the string and trim its quotes, which is to capture its contents. */
export function hostOf(node: Node, span: Span): Node {
  const content = isQuotedText(node) ? valueOf(node) : null;
  return content && contains(extentOf(content), span) ? content : node;
}

/** Leaves out the backslash of `\"` and `\\`, and all of an escape whose character is not in the text. */
export function withEscapesRead(text: string, host: Node, span: Span): Span[] {
  if (kindOf(host) !== 'content') return [span];
  const holes = childrenOf(host)
    .filter((escape) => escape.type === 'escape_sequence')
    .map(({ startIndex: start, endIndex: end }) => ({
      start,
      end: '"\\'.includes(text.charAt(start + 1)) ? start + 1 : end,
    }));
  return subtract(span, holes);
}
