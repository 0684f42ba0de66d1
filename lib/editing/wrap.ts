// Wrapping forms in brackets or in a string.
import type { Source } from '../syntax/nodes';
import { textOf, type Span } from '../syntax/text';
import { insertion, type Operation } from './plan';
import { carried, targetOf } from './targets';

/** A blank text has no form, so the pair goes round the selection. */
const spanToWrap = (source: Source, selection: Span): Span | null =>
  targetOf(source, selection) ?? (source.text.trim() === '' ? selection : null);

const wrapIn =
  (opener: string, closer: string): Operation =>
  (source, selection) => {
    const target = spanToWrap(source, selection);
    if (!target) return null;
    return {
      edits: [insertion(target.start, opener), insertion(target.end, closer)],
      selection: carried(selection, target, target.start + opener.length),
    };
  };

export const wrapRound = wrapIn('(', ')');
export const wrapSquare = wrapIn('[', ']');
export const wrapCurly = wrapIn('{', '}');

const escaped = (code: string): string => code.replace(/["\\]/g, '\\$&');

/** The string reads back as the code that it was made from. */
export const wrapString: Operation = (source, selection) => {
  const { text } = source;
  const target = spanToWrap(source, selection);
  if (!target) return null;
  const { start, end } = carried(selection, target, target.start);
  const moved = (offset: number) => target.start + 1 + escaped(text.slice(target.start, offset)).length;
  return {
    edits: [{ start: target.start, end: target.end, text: `"${escaped(textOf(text, target))}"` }],
    selection: { start: moved(start), end: moved(end) },
  };
};
