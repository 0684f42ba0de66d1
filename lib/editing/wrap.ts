// Wrapping forms in brackets or in a string, and changing the brackets that they are in.
import { hasAsidesInPrefixes } from '../syntax/forms';
import { pathTo } from '../syntax/navigation';
import { isAtom, kindOf, type Source } from '../syntax/nodes';
import { textOf, type Span } from '../syntax/text';
import { insertion, mapSpan, reshapableAround, type Operation } from './plan';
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

/** A `#` would run on from a name, as in `#js[1]`. */
function followsAtom({ root }: Source, offset: number): boolean {
  const before = pathTo(root, { start: offset - 1, end: offset }).findLast((node) => kindOf(node) !== 'part');
  return before !== undefined && isAtom(before) && before.endIndex === offset;
}

/** The prefixes stay. */
const rewrapIn =
  (opener: string, closer: string): Operation =>
  (source, selection) => {
    const [container] = reshapableAround(source, selection.start);
    if (!container || hasAsidesInPrefixes(container.node)) return null;
    // Otherwise `#:shop{:id 1}` would lose its namespace, and stay a map.
    if (opener === '{' && kindOf(container.node) === 'map') return null;
    const gap = opener.startsWith('#') && followsAtom(source, container.opener.start) ? ' ' : '';
    const edits = [
      { ...container.opener, text: gap + opener },
      { ...container.closer, text: closer },
    ];
    return { edits, selection: mapSpan(selection, edits, 'before') };
  };

export const rewrapRound = rewrapIn('(', ')');
export const rewrapSquare = rewrapIn('[', ']');
export const rewrapCurly = rewrapIn('{', '}');
export const rewrapSet = rewrapIn('#{', '}');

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
