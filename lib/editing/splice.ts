// Removing the enclosing brackets, or trading them for those around them.
import type { Container } from '../syntax/containers';
import { hasAsidesInPrefixes } from '../syntax/forms';
import { childBeside } from '../syntax/navigation';
import { caret, textOf, type Span } from '../syntax/text';
import { spanOf } from '../syntax/nodes';
import {
  gapAfter,
  gapBefore,
  insertion,
  planWithCursor,
  replacement,
  reshapableAround,
  type Operation,
} from './plan';
import { carried } from './targets';

/** Where the forms and comments start that are not wholly before `offset`. */
function startOfRest(text: string, { node, inside }: Container, offset: number): number {
  return Math.min(childBeside(text, node, offset, 'forward')?.startIndex ?? offset, inside.end);
}

/** Where those end that are not wholly after it. A comment keeps its line break. */
function endOfFront(text: string, { node, inside }: Container, offset: number): number {
  return Math.max(childBeside(text, node, offset, 'backward')?.endIndex ?? offset, inside.start);
}

/** The prefixes belong to the collection, and go with its brackets. */
const spliceKilling =
  (side: 'neither' | 'backward' | 'forward'): Operation =>
  (source, selection) => {
    const { text } = source;
    const offset = selection.start;
    const [container] = reshapableAround(source, offset);
    if (!container || hasAsidesInPrefixes(container.form)) return null;
    const { form, inside } = container;
    const kept: Span = {
      start: side === 'backward' ? startOfRest(text, container, offset) : inside.start,
      end: side === 'forward' ? endOfFront(text, container, Math.min(selection.end, inside.end)) : inside.end,
    };
    const killed = {
      neither: undefined,
      backward: { start: inside.start, end: endOfFront(text, container, kept.start) },
      forward: { start: startOfRest(text, container, kept.end), end: inside.end },
    }[side];
    if (textOf(text, kept).trim() === '')
      return { ...planWithCursor([replacement(text, spanOf(form), '')], offset), killed };
    const gap = gapBefore(text, form.startIndex);
    const edits = [
      { start: form.startIndex, end: kept.start, text: gap },
      { start: kept.end, end: form.endIndex, text: gapAfter(text, form.endIndex) },
    ];
    return { edits, killed, selection: carried(caret(offset), kept, form.startIndex + gap.length) };
  };

export const splice = spliceKilling('neither');
export const spliceKillingBackward = spliceKilling('backward');
export const spliceKillingForward = spliceKilling('forward');

/** The inner collection, with its forms before the cursor, goes round the outer one. */
export const convolute: Operation = (source, { start: offset }) => {
  const { text } = source;
  const [inner, outer] = reshapableAround(source, offset);
  if (!inner || !outer) return null;
  const cut = startOfRest(text, inner, offset);
  const outerFront = { start: outer.form.startIndex, end: inner.form.startIndex };
  const innerFront = { start: inner.form.startIndex, end: cut };
  const [outerText, innerText] = [outerFront, innerFront].map(
    (span) => textOf(text, span) + gapBefore(text, span.end),
  );
  const fronts = gapBefore(text, outerFront.start) + innerText + outerText;
  const { closer } = inner;
  const edits = [
    { start: outerFront.start, end: cut, text: fronts },
    { ...closer, text: cut === closer.start ? '' : gapAfter(text, closer.end) },
    insertion(outer.closer.end, textOf(text, closer)),
  ];
  return { edits, selection: caret(outerFront.start + fronts.length + Math.max(0, offset - cut)) };
};
