import { containerAt, outwardsFrom } from '../syntax/containers';
import { keptFormsAfter } from '../syntax/navigation';
import { isCall, type Source } from '../syntax/nodes';
import { lineEnd, nextLineStart, type Span } from '../syntax/text';

// The head and the first arguments decide how the rest of a list is indented.
const DECIDING_FORMS = 2;

/**
 * The lines that an edit of `edited` has moved: its own after the first, and those that line up with something
 * that it shifted. Other lines keep whatever indentation their author gave them.
 */
export function movedLines(source: Source, edited: Span): Span | null {
  const { text } = source;
  let end = edited.end;
  const { node, inside } = containerAt(source, edited.start);
  if (isCall(node) && !node.hasError) {
    const deciding = keptFormsAfter(text, node, inside.start, DECIDING_FORMS).at(-1);
    if (!deciding || edited.start <= deciding.startIndex || edited.end > inside.end)
      end = Math.max(end, inside.end);
  }
  for (let reached = -1; reached !== end;) {
    reached = end;
    for (const container of outwardsFrom(containerAt(source, lineEnd(text, end)))) {
      if (!container.isCollection || container.node.hasError || container.inside.start < edited.start) break;
      end = container.node.endIndex;
    }
  }
  const start = nextLineStart(text, edited.start);
  return start <= end ? { start, end } : null;
}
