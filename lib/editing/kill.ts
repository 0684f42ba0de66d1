// Deleting forms and lines.
import { containerAt, elementAt, startOfBlanks } from '../syntax/containers';
import { withoutPrefixes } from '../syntax/forms';
import { childBeside, isRemark, type Direction } from '../syntax/navigation';
import { isCollection, isQuotedText, kindOf, spanOf, type Source } from '../syntax/nodes';
import { isEmpty, isFirstOnLine, onOneLine, type Span } from '../syntax/text';
import { lineBreakBeside } from './line-breaks';
import { planWithCursor, removal, replacement, type Operation } from './plan';
import { stretchFrom, type Reach, type Stretch } from './stretches';
import { targetOf, type Target } from './targets';

/** Takes in the whitespace on one side, so that no hole or empty line is left. */
export function withSurplusSpace(text: string, { start, end, container }: Target): Span {
  if (!container) return { start, end };
  const { node, inside } = container;
  const next = childBeside(text, node, end, 'forward');
  if (next && next.startIndex < inside.end) {
    const closesUp =
      onOneLine(text, end, next.startIndex) || isFirstOnLine(text, start) || start === inside.start;
    // A conflict mark must keep its line to itself.
    const isMark = isRemark(text, next) && kindOf(next) !== 'comment';
    return closesUp && !isMark
      ? { start, end: next.startIndex }
      : { start: startOfBlanks(text, container, start), end };
  }
  const previous = childBeside(text, node, start, 'backward');
  return { start: previous && !isRemark(text, previous) ? previous.endIndex : start, end };
}

export const killForm: Operation = (source, selection) => {
  const target = targetOf(source, selection);
  if (!target?.container) return null;
  const span = withSurplusSpace(source.text, target);
  return { ...planWithCursor([replacement(source.text, span, '')], span.start), killed: target };
};

/** The collection or string whose outer edge the cursor touches on one side. */
function delimitedBeside(source: Source, offset: number, direction: Direction): Span | null {
  const isForward = direction === 'forward';
  const form = elementAt(source.text, containerAt(source, offset), isForward ? offset : offset - 1);
  if (!form || form.hasError || offset !== (isForward ? form.startIndex : form.endIndex)) return null;
  const core = withoutPrefixes(form);
  return isCollection(core) || isQuotedText(core) ? spanOf(form) : null;
}

/** As in Calva, a collection or string that the cursor touches goes alone. */
function byLine(source: Source, offset: number, direction: Direction): Stretch | null {
  const stretch = stretchFrom(source, offset, direction, 'line');
  if (!stretch) return null;
  if (isEmpty(stretch)) return lineBreakBeside(source, offset, direction);
  return delimitedBeside(source, offset, direction) ?? stretch;
}

const kill =
  (direction: Direction, reach: Reach): Operation =>
  (source, selection) => {
    const offset = direction === 'forward' ? selection.start : selection.end;
    const killed =
      reach === 'line' ? byLine(source, offset, direction) : stretchFrom(source, offset, direction, reach);
    if (!killed || isEmpty(killed)) return null;
    const edit = killed.isText ? removal(killed) : replacement(source.text, killed, '');
    return { ...planWithCursor([edit], killed.start, direction === 'forward' ? 'before' : 'after'), killed };
  };

export const killToEnd = kill('forward', 'list');
export const killToStart = kill('backward', 'list');
export const killLine = kill('forward', 'line');
export const killLineBackward = kill('backward', 'line');
