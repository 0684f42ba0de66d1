import { containerAt, currentForm, outwardsFrom } from '../syntax/containers';
import { kindOf } from '../syntax/nodes';
import { caret, isFirstOnLine, skipBlanks, skipWhitespace } from '../syntax/text';
import { gapBefore, insertion, planWithCursor, type Operation } from './plan';
import { targetOf } from './targets';

/** Inside a discarded form, it is that form that comes back to life. */
export const toggleDiscard: Operation = (source, { start: offset }) => {
  const { text } = source;
  const form = currentForm(source, offset)?.form;
  if (!form || !targetOf(source, caret(offset))) return null;
  const enclosing = [...outwardsFrom(containerAt(source, offset))].map((container) => container.form);
  const discard = [form, ...enclosing].find((candidate) => kindOf(candidate) === 'discard');
  const start = (discard ?? form).startIndex;
  const gap = gapBefore(text, start);
  if (!discard) return planWithCursor([insertion(start, `${gap}#_`)], offset, 'after');
  const isAlone =
    text.slice(start + 2, skipWhitespace(text, start + 2)).includes('\n') && isFirstOnLine(text, start);
  return planWithCursor(
    [{ start, end: (isAlone ? skipWhitespace : skipBlanks)(text, start + 2), text: gap }],
    offset,
  );
};
