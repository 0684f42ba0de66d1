// Moving and selecting by forms.
import type { Node } from 'web-tree-sitter';
import {
  containerAt,
  currentForm,
  elementAt,
  elementBeside,
  outwardsFrom,
  type Container,
} from '../syntax/containers';
import { isRichComment } from '../syntax/dimming';
import { delimitersOf, withoutPrefixes } from '../syntax/forms';
import { literalAround, type Direction } from '../syntax/navigation';
import { isCollection, isQuotedText, spanOf, type Source } from '../syntax/nodes';
import { caret, isEmpty, type Span } from '../syntax/text';
import type { Motion } from './plan';
import { targetOf } from './targets';

const isSound = (form: Node | null | undefined): form is Node => Boolean(form && !form.hasError);

const edge = (span: Span, direction: Direction): number => (direction === 'forward' ? span.end : span.start);

const overForm =
  (direction: Direction): Motion =>
  (source, selection) => {
    const offset = edge(selection, direction);
    const form = elementBeside(source.text, containerAt(source, offset), offset, direction);
    return isSound(form) ? caret(edge(spanOf(form), direction)) : null;
  };

export const forwardForm = overForm('forward');
export const backwardForm = overForm('backward');

/** The string or collection that holds `offset`: all of it, and its inside. */
function enclosing(source: Source, offset: number): Record<'whole' | 'inside', Span> | null {
  const literal = literalAround(source, offset);
  if (literal && isQuotedText(literal))
    return { whole: spanOf(literal), inside: delimitersOf(literal).inside };
  const { form, inside, isCollection } = containerAt(source, offset);
  return isCollection ? { whole: spanOf(form), inside } : null;
}

const toEdge =
  (part: 'whole' | 'inside', direction: Direction): Motion =>
  (source, selection) => {
    const around = enclosing(source, edge(selection, direction));
    return around && caret(edge(around[part], direction));
  };

export const upForm = toEdge('whole', 'backward');
export const forwardUpForm = toEdge('whole', 'forward');
export const listStart = toEdge('inside', 'backward');
export const listEnd = toEdge('inside', 'forward');

const intoCollection =
  (direction: Direction): Motion =>
  (source, selection) => {
    const offset = edge(selection, direction);
    const container = containerAt(source, offset);
    let form = elementBeside(source.text, container, offset, direction);
    for (; form; form = elementBeside(source.text, container, edge(spanOf(form), direction), direction)) {
      const core = withoutPrefixes(form);
      if (!isCollection(core)) continue;
      const { start, end } = delimitersOf(core).inside;
      if (direction === 'forward' ? start > offset : end < offset)
        return caret(direction === 'forward' ? start : end);
    }
    return null;
  };

export const downForm = intoCollection('forward');
export const backwardDownForm = intoCollection('backward');

/** The innermost level that is not a collection: the file, or the part of it that failed to parse. */
const topLevelAt = (source: Source, offset: number): Container | undefined =>
  [...outwardsFrom(containerAt(source, offset))].find((container) => !container.isCollection);

export const nextTopLevelForm: Motion = (source, { end }) => {
  const top = topLevelAt(source, end);
  const form =
    top && elementBeside(source.text, top, elementAt(source.text, top, end)?.endIndex ?? end, 'forward');
  return form ? caret(form.startIndex) : null;
};

export const previousTopLevelForm: Motion = (source, { start }) => {
  const top = topLevelAt(source, start);
  const form = top && elementBeside(source.text, top, start, 'backward');
  return form ? caret(form.startIndex) : null;
};

const spanIfSound = (form: Node | null | undefined): Span | null => (isSound(form) ? spanOf(form) : null);

/** A selection grows to the forms that it touches. */
export const selectForm: Motion = (source, selection) =>
  (isEmpty(selection) ? null : targetOf(source, selection)) ??
  spanIfSound(currentForm(source, selection.start)?.form);

export const selectTopLevelForm: Motion = (source, { start }) => {
  const [top, ...inwards] = [...outwardsFrom(containerAt(source, start))].reverse();
  // In code that failed to parse there is no telling which form is at the top.
  if (!top || top.node.isError || inwards.some((container) => !container.isCollection)) return null;
  const within = inwards.find((container) => !isRichComment(container.node));
  if (within?.parent) return spanIfSound(elementAt(source.text, within.parent, start));

  const current = currentForm(source, start)?.form;
  const comment = inwards.at(-1);
  const isOnHead =
    comment && elementBeside(source.text, comment, comment.inside.start, 'forward')?.id === current?.id;
  return spanIfSound(isOnHead ? comment.form : current);
};
