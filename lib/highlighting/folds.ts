// Turns the captures of folds.scm into the ranges that fold.
import type { Node, Point, QueryOptions } from 'web-tree-sitter';
import { LIMITS } from '../limits';
import { kindOf, spanOf, textOfTree } from '../syntax/nodes';
import { isFirstOnLine, lineEnd, lineStart, nextLineStart, pointAt, skipBlanks } from '../syntax/text';
import { rangeOf, type Capture, type RunQuery } from './captures';

// Pulsar folds from the end of a capture's first row to the position that this names.
const TO_END = { 'fold.endAt': 'endPosition' };

function opensWithComment(text: string, root: Node, line: number): boolean {
  const start = skipBlanks(text, line === 0 && text[0] === '\uFEFF' ? 1 : line);
  const node = text[start] === ';' ? root.descendantForIndex(start, start + 1) : null;
  return node !== null && kindOf(node) === 'comment';
}

/** The end of the run of comment lines that `comment` begins, if it begins one. */
function endOfCommentRun(text: string, root: Node, comment: Node): Point | null {
  const { start, end } = spanOf(comment);
  if (!isFirstOnLine(text, start)) return null;
  const line = lineStart(text, start);
  if (line > 0 && opensWithComment(text, root, lineStart(text, line - 1))) return null;
  let last = end;
  while (opensWithComment(text, root, nextLineStart(text, last)))
    last = lineEnd(text, nextLineStart(text, last));
  return pointAt(text, last, start, comment.startPosition);
}

function foldOf(text: string, root: Node, node: Node): { from: Node; to: Point } | null {
  if (kindOf(node) === 'comment') {
    const to = endOfCommentRun(text, root, node);
    return to && { from: node, to };
  }
  if (node.startPosition.row === node.endPosition.row) return null;
  if (kindOf(node) === 'discard') {
    // A discarded collection keeps its closer in view like any other.
    const last = root.descendantForIndex(node.endIndex - 1, node.endIndex);
    return { from: node, to: last && /^[)\]}"]$/.test(last.type) ? last.startPosition : node.endPosition };
  }
  // Metadata may stand on rows above the opener.
  const [open, close] = [node.childForFieldName('open'), node.lastChild];
  return open && close && !close.isMissing ? { from: open, to: close.startPosition } : null;
}

/** Whether the node's opener is on a row above `row`. That is its first character unless it has metadata. */
const opensAbove = (text: string, node: Node, row: number): boolean =>
  node.startPosition.row < row && !'^#'.includes(text.charAt(node.startIndex));

/**
 * The gutter asks about each row in turn, and only what runs over that row's end can fold there. Null where
 * nothing that starts on the row does, which is so for most rows.
 */
function narrowed(text: string, root: Node, options: QueryOptions): QueryOptions | null {
  const { startPosition: start, endPosition: end } = options;
  if (!start || end?.row !== start.row + 1 || end.column !== 0) return options;
  const rowEnd = { row: start.row, column: LIMITS.lineLength };
  const innermost = root.descendantForPosition(rowEnd, end);
  return innermost && opensAbove(text, innermost, start.row)
    ? null
    : { startPosition: rowEnd, endPosition: end };
}

export function findFolds(root: Node, options: QueryOptions, run: RunQuery): Capture[] {
  const text = textOfTree(root.tree);
  const wanted = narrowed(text, root, options);
  return (wanted ? run(wanted) : []).flatMap(({ name, node }) => {
    if (opensAbove(text, node, options.startPosition?.row ?? 0)) return [];
    const fold = foldOf(text, root, node);
    if (!fold || fold.to.row <= fold.from.startPosition.row) return [];
    // Pulsar keeps its cached folds for as long as their nodes have a tree.
    const range = { ...rangeOf(fold.from), endIndex: node.endIndex, endPosition: fold.to, tree: root.tree };
    return { name, node: range, setProperties: TO_END };
  });
}
