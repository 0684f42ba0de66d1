// Moving one of a collection's delimiters over a form.
import type { Node } from 'web-tree-sitter';
import { elementBeside, type Container } from '../syntax/containers';
import { childBeside, isRemark, type Direction } from '../syntax/navigation';
import { textOf, type Edit, type Span } from '../syntax/text';
import {
  gapAfter,
  gapBefore,
  insertion,
  planWithCursor,
  reshapableAround,
  type Operation,
  type Plan,
} from './plan';

/** The opener moves with all of the collection's prefixes. */
const openingOf = ({ form, opener }: Container): Span => ({ start: form.startIndex, end: opener.end });

/** The outermost child on one side, be it a form or a comment. */
const edgeChild = (text: string, { node, inside }: Container, side: Direction): Node | null => {
  const child =
    side === 'forward'
      ? childBeside(text, node, inside.end, 'backward')
      : childBeside(text, node, inside.start, 'forward');
  return child && child.startIndex >= inside.start && child.startIndex < inside.end ? child : null;
};

function slurpForwardEdits(text: string, container: Container, next: Node): Edit[] {
  const { closer, inside } = container;
  const last = edgeChild(text, container, 'forward');
  const isBlankUpToNext = text.slice(closer.end, next.startIndex).trim() === '';
  // Whitespace before the closer goes with it, unless it ends a comment.
  const start = !last ? inside.start : isRemark(text, last) ? closer.start : last.endIndex;
  const end = !last && isBlankUpToNext ? next.startIndex : closer.end;
  const gap = last && end === next.startIndex ? ' ' : '';
  return [{ start, end, text: gap }, insertion(next.endIndex, textOf(text, closer))];
}

function slurpBackwardEdits(text: string, container: Container, previous: Node): Edit[] {
  const opening = openingOf(container);
  const first = edgeChild(text, container, 'backward');
  const isBlankFromPrevious = text.slice(previous.endIndex, opening.start).trim() === '';
  const start = !first && isBlankFromPrevious ? previous.endIndex : opening.start;
  const end = !first ? container.inside.end : isRemark(text, first) ? opening.end : first.startIndex;
  const gap = first && start === previous.endIndex ? ' ' : '';
  return [
    insertion(previous.startIndex, gapBefore(text, previous.startIndex) + textOf(text, opening)),
    { start, end, text: gap },
  ];
}

/** Where the innermost collection has no neighbour, the one around it slurps. */
const slurp =
  (direction: Direction): Operation =>
  (source, { start }) => {
    const { text } = source;
    for (const container of reshapableAround(source, start)) {
      const { parent, form } = container;
      const from = direction === 'forward' ? form.endIndex : form.startIndex;
      const neighbour = parent && elementBeside(text, parent, from, direction);
      if (!neighbour) continue;
      if (neighbour.hasError) return null;
      return direction === 'forward'
        ? planWithCursor(slurpForwardEdits(text, container, neighbour), start, 'before')
        : planWithCursor(slurpBackwardEdits(text, container, neighbour), start, 'after');
    }
    return null;
  };

function barfForwardPlan(text: string, container: Container, last: Node, cursor: number): Plan {
  const { closer, inside } = container;
  const end = elementBeside(text, container, last.startIndex, 'backward')?.endIndex ?? inside.start;
  const isLastChild = edgeChild(text, container, 'forward')?.id === last.id;
  const edits = [
    insertion(end, textOf(text, closer) + gapAfter(text, end)),
    { start: isLastChild ? last.endIndex : closer.start, end: closer.end, text: gapAfter(text, closer.end) },
  ];
  return planWithCursor(edits, Math.min(cursor, end), 'before');
}

function barfBackwardPlan(text: string, container: Container, first: Node, cursor: number): Plan {
  const opening = openingOf(container);
  const start = elementBeside(text, container, first.endIndex, 'forward')?.startIndex ?? container.inside.end;
  const isFirstChild = edgeChild(text, container, 'backward')?.id === first.id;
  const gap = start === first.endIndex ? ' ' : '';
  const edits = [
    {
      start: opening.start,
      end: isFirstChild ? first.startIndex : opening.end,
      text: gapBefore(text, opening.start),
    },
    insertion(start, gap + textOf(text, opening)),
  ];
  return planWithCursor(edits, Math.max(cursor, start), 'after');
}

const barf =
  (direction: Direction): Operation =>
  (source, { start }) => {
    const { text } = source;
    const [container] = reshapableAround(source, start);
    if (!container) return null;
    if (direction === 'forward') {
      const last = elementBeside(text, container, container.inside.end, 'backward');
      return last && barfForwardPlan(text, container, last, start);
    }
    const first = elementBeside(text, container, container.inside.start, 'forward');
    return first && barfBackwardPlan(text, container, first, start);
  };

export const slurpForward = slurp('forward');
export const slurpBackward = slurp('backward');
export const barfForward = barf('forward');
export const barfBackward = barf('backward');
