// Which forms a command acts on.
import {
  containerAt,
  currentForm,
  elementAt,
  elementBeside,
  outwardsFrom,
  type Container,
} from '../syntax/containers';
import { childBeside } from '../syntax/navigation';
import { spanOf, type Source } from '../syntax/nodes';
import { contains, isEmpty, type Span } from '../syntax/text';
import { gapBefore } from './plan';

/** One or more neighbouring forms. */
export interface Target extends Span {
  container: Container | null;
}

function formsTouchedBy({ text }: Source, container: Container, selection: Span): Target | null {
  const first = elementBeside(text, container, selection.start, 'forward');
  const last =
    elementAt(text, container, selection.end - 1) ??
    elementBeside(text, container, selection.end, 'backward');
  if (!first || !last || first.startIndex > last.startIndex) return null;
  if (container.node.hasError) {
    for (let child = first; ;) {
      if (child.hasError || !child.isNamed) return null;
      const next = child.id === last.id ? null : childBeside(text, container.node, child.endIndex, 'forward');
      if (!next) break;
      child = next;
    }
  }
  return { start: first.startIndex, end: last.endIndex, container };
}

function soundTarget(source: Source, selection: Span): Target | null {
  if (isEmpty(selection)) {
    const current = currentForm(source, selection.start);
    return current && !current.form.hasError
      ? { ...spanOf(current.form), container: current.container }
      : null;
  }
  const around = [...outwardsFrom(containerAt(source, selection.start))];
  const container = around.find(({ inside }) => contains(inside, selection));
  return container ? formsTouchedBy(source, container, selection) : null;
}

/** The current form, or all the forms that a selection touches. Null where any of them failed to parse. */
export function targetOf(source: Source, selection: Span): Target | null {
  const target = soundTarget(source, selection);
  // In broken code, what stands right before the form may be a prefix that has come loose from it.
  return target?.container?.node.hasError && gapBefore(source.text, target.start) ? null : target;
}

/** The cursor keeps its place in a form that moves to `start`. */
export function carried(selection: Span, target: Span, start: number): Span {
  const within = (offset: number) =>
    start + Math.min(Math.max(offset, target.start), target.end) - target.start;
  return { start: within(selection.start), end: within(selection.end) };
}
