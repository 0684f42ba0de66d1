// Deleting forms, and discarding them.
import { containerAt, currentForm, elementAt, outwardsFrom } from '../syntax/containers';
import { bareStart, delimitersOf } from '../syntax/forms';
import { childBeside, isRemark, literalAround } from '../syntax/navigation';
import { isQuotedText, kindOf, spanOf, type Source } from '../syntax/nodes';
import {
  caret,
  isEmpty,
  isFirstOnLine,
  lineEnd,
  onOneLine,
  skipBlanks,
  skipBlanksBack,
  skipWhitespace,
  type Span,
} from '../syntax/text';
import { outsideEscapes } from './escapes';
import { gapBefore, insertion, planWithCursor, removal, replacement, type Operation } from './plan';
import { targetOf, type Target } from './targets';

/** Takes in the whitespace on one side, so that no hole or empty line is left. */
function withSurplusSpace(text: string, { start, end, container }: Target): Span {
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
      : { start: Math.max(endOfPrevious(), skipBlanksBack(text, start)), end };
  }
  return { start: endOfPrevious(), end };

  function endOfPrevious(): number {
    const previous = childBeside(text, node, start, 'backward');
    if (!previous) return start;
    return isRemark(text, previous) ? start : previous.endIndex;
  }
}

export const killForm: Operation = (source, selection) => {
  const target = targetOf(source, selection);
  if (!target?.container) return null;
  const span = withSurplusSpace(source.text, target);
  return planWithCursor([replacement(source.text, span, '')], span.start);
};

/** The rest of a string or a comment. */
function restOfLiteral(source: Source, offset: number): Span | null {
  const literal = literalAround(source, offset);
  if (literal && kindOf(literal) === 'comment')
    return { start: offset, end: Math.max(offset, spanOf(literal).end) };
  if (!literal || !isQuotedText(literal)) return null;
  const { inside } = delimitersOf(literal);
  if (offset < inside.start) return null;
  return { start: outsideEscapes(source, { start: offset, end: offset }).start, end: inside.end };
}

function restOfCollection(source: Source, offset: number): Span | null {
  const { text } = source;
  const container = containerAt(source, offset);
  const element = elementAt(text, container, offset);
  // A name can be cut short; half of anything else would not read.
  const isInName =
    element &&
    ['symbol', 'keyword'].includes(kindOf(element)) &&
    offset > bareStart(element) &&
    /[^:/]/.test(text.charAt(offset - 1));
  const start = element && !isInName ? element.startIndex : offset;
  if (container.isCollection) return container.node.hasError ? null : { start, end: container.inside.end };

  // At the top level: the forms that start on this line.
  let end = lineEnd(text, offset);
  for (let child = childBeside(text, container.node, start, 'forward'); child && child.startIndex < end;) {
    if (child.hasError || !child.isNamed) return null;
    end = Math.max(end, spanOf(child).end);
    child = childBeside(text, container.node, child.endIndex, 'forward');
  }
  return { start, end };
}

export const killToEnd: Operation = (source, { start }) => {
  const span = restOfLiteral(source, start) ?? restOfCollection(source, start);
  return span && !isEmpty(span) ? planWithCursor([removal(span)], span.start) : null;
};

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
