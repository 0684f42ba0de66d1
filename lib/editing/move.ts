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
import { caret, type Span } from '../syntax/text';
import type { Motion } from './plan';

const isSound = (form: Node | null | undefined): form is Node => Boolean(form && !form.hasError);

const overForm =
  (direction: Direction): Motion =>
  (source, selection) => {
    const offset = direction === 'forward' ? selection.end : selection.start;
    const form = elementBeside(source.text, containerAt(source, offset), offset, direction);
    return isSound(form) ? caret(direction === 'forward' ? form.endIndex : form.startIndex) : null;
  };

export const forwardForm = overForm('forward');
export const backwardForm = overForm('backward');

export const upForm: Motion = (source, { start }) => {
  const literal = literalAround(source, start);
  if (literal && isQuotedText(literal)) return caret(literal.startIndex);
  const container = containerAt(source, start);
  return container.isCollection ? caret(container.form.startIndex) : null;
};

export const downForm: Motion = (source, { end }) => {
  const container = containerAt(source, end);
  let form = elementBeside(source.text, container, end, 'forward');
  for (; form; form = elementBeside(source.text, container, form.endIndex, 'forward')) {
    const core = withoutPrefixes(form);
    const inside = isCollection(core) ? delimitersOf(core).inside.start : -1;
    if (inside > end) return caret(inside);
  }
  return null;
};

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

export const selectForm: Motion = (source, { start }) => spanIfSound(currentForm(source, start)?.form);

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
