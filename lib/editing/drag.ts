// Swapping a form, or its pair, with the neighbour on one side.
import { elementBeside } from '../syntax/containers';
import type { Direction } from '../syntax/navigation';
import { kindOf, spanOf } from '../syntax/nodes';
import { pairsIn } from '../syntax/pairs';
import { contains, textOf, type Span } from '../syntax/text';
import { gapAfter, gapBefore, mapOffset, type Operation } from './plan';
import { carried, targetOf } from './targets';

const drag =
  (direction: Direction): Operation =>
  (source, selection) => {
    const { text } = source;
    const target = targetOf(source, selection);
    const container = target?.container;
    if (!container || (container.isCollection && container.node.hasError)) return null;
    const isForward = direction === 'forward';

    const pairs = pairsIn(text, container);
    const touched = pairs.filter((pair) => pair.start < target.end && target.start < pair.end);
    const dragged = {
      start: Math.min(target.start, touched[0]?.start ?? Infinity),
      end: Math.max(target.end, touched.at(-1)?.end ?? 0),
    };

    let form = elementBeside(text, container, isForward ? dragged.end : dragged.start, direction);
    // A pair goes past discards to the next pair, and never past what is in no pair, such as the head.
    while (touched.length > 0 && form && kindOf(form) === 'discard') {
      form = elementBeside(text, container, isForward ? form.endIndex : form.startIndex, direction);
    }
    if (!form || form.hasError) return null;
    const beside = spanOf(form);
    const pair = pairs.find((candidate) => contains(candidate, beside));
    const isDiscard = (span: Span) => text.startsWith('#_', span.start);
    if (touched.length > 0 ? !pair : pair && !isDiscard(dragged)) return null;
    const neighbour = pair ?? beside;

    const [left, right] = isForward ? [dragged, neighbour] : [neighbour, dragged];
    const between = text.slice(left.end, right.start);
    const edits = [
      { ...left, text: gapBefore(text, left.start) + textOf(text, right) + (between ? '' : ' ') },
      { ...right, text: textOf(text, left) + gapAfter(text, right.end) },
    ];
    const start = isForward ? mapOffset(right.start, edits) : left.start + gapBefore(text, left.start).length;
    return { edits, selection: carried(selection, dragged, start) };
  };

export const dragForward = drag('forward');
export const dragBackward = drag('backward');
