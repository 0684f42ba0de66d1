// Turns the captures of folds.scm into the ranges that fold.
import type { Node, Point, QueryCapture } from 'web-tree-sitter';
import { kindOf, spanOf, textOfTree } from '../syntax/nodes';
import { isFirstOnLine, lineEnd, lineStart, nextLineStart, pointAt, skipBlanks } from '../syntax/text';
import { rangeOf, type Capture } from './captures';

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

export function refineFolds(root: Node, captures: QueryCapture[]): Capture[] {
  const text = textOfTree(root.tree);
  return captures.flatMap(({ name, node }) => {
    const fold = foldOf(text, root, node);
    if (!fold || fold.to.row <= fold.from.startPosition.row) return [];
    // Pulsar keeps its cached folds for as long as their nodes have a tree.
    const range = { ...rangeOf(fold.from), endIndex: node.endIndex, endPosition: fold.to, tree: root.tree };
    return { name, node: range, setProperties: TO_END };
  });
}
