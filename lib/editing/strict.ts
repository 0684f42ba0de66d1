// Deleting, and typing `;`, without unbalancing the code. Null means that the editor's own behaviour is safe.
import { containerAt, outwardsFrom } from '../syntax/containers';
import { delimitersOf, type Delimiters } from '../syntax/forms';
import { literalAround, type Direction } from '../syntax/navigation';
import { isQuotedText, kindOf, spanOf, type Source } from '../syntax/nodes';
import { isBalanced } from '../syntax/scan';
import {
  caret,
  contains,
  isEmpty,
  lineBreakNear,
  lineEnd,
  subtract,
  textOf,
  union,
  type Span,
} from '../syntax/text';
import { outsideEscapes } from './escapes';
import { insertion, planWithCursor, removal, type Plan } from './plan';

/** Of the string and the collections whose inside holds `offset`, innermost first. */
function delimitersAround(source: Source, offset: number): Delimiters[] {
  const literal = literalAround(source, offset);
  const quotes = literal && isQuotedText(literal) ? [delimitersOf(literal)] : [];
  const collections = [...outwardsFrom(containerAt(source, offset))].filter(
    ({ isCollection }) => isCollection,
  );
  return [...quotes.filter(({ inside }) => contains(inside, caret(offset))), ...collections];
}

function commentAround(source: Source, offset: number): Span | null {
  const literal = literalAround(source, offset);
  return literal && kindOf(literal) === 'comment' ? spanOf(literal) : null;
}

/** What must stay of `span`: each delimiter whose partner lies outside it. */
function partsToKeep(source: Source, span: Span): Span[] {
  const { text } = source;
  const isCut = ({ inside }: Delimiters) => !contains(inside, span);
  const closers = delimitersAround(source, span.start)
    .filter(isCut)
    .map(({ closer }) => closer);
  const openers = delimitersAround(source, span.end)
    .filter(isCut)
    .map(({ opener }) => opener);
  const kept = [...closers, ...openers];

  const [opening, closing] = [commentAround(source, span.start), commentAround(source, span.end)];
  const rest = text.slice(span.end, lineEnd(text, span.end));
  if (opening && span.end > opening.end && (kept.length > 0 || !(closing || isBalanced(rest)))) {
    kept.push({ start: opening.end, end: text.indexOf('\n', opening.end) + 1 });
  }
  if (closing && closing.start >= span.start && !isBalanced(rest) && (!opening || kept.length > 0)) {
    kept.push({ start: closing.start, end: closing.start + 1 });
  }
  return kept.sort((a, b) => a.start - b.start);
}

/** `span` is what the editor would delete: the selection, or what lies in `direction` from the cursor. */
export function strictDelete(
  source: Source,
  span: Span,
  direction: Direction,
  isSelection: boolean,
): Plan | null {
  // In code that is already unbalanced, the user must be free to mend it.
  if (source.root.hasError || isEmpty(span)) return null;
  const isBackward = direction === 'backward';
  const [innermost] = delimitersAround(source, isBackward ? span.end : span.start);
  if (!isSelection && innermost && isEmpty(innermost.inside)) {
    const pair = { start: innermost.opener.start, end: innermost.closer.end };
    return planWithCursor([removal(pair)], pair.start);
  }

  const whole = outsideEscapes(source, span);
  const kept = partsToKeep(source, whole);
  if (kept.length === 0 && contains(span, whole)) return null;
  const edits = subtract(whole, kept).map(removal);
  if (edits.length > 0 || isSelection) return planWithCursor(edits, whole.start);
  // Where nothing can go, the cursor steps over the delimiter.
  const passed = kept.reduce(union, whole);
  return planWithCursor([], isBackward ? passed.start : passed.end);
}

/** The rest of the line moves down if commenting it out would take a closer, or half of a form, with it. */
export function strictSemicolon(source: Source, selection: Span): Plan | null {
  const { root, text } = source;
  if (root.hasError) return null;
  const offset = selection.start;
  const isEscaped = outsideEscapes(source, caret(offset)).start < offset;
  const literal = literalAround(source, offset);
  const isInText = literal && isQuotedText(literal) && offset >= delimitersOf(literal).inside.start;
  if (isEscaped || isInText || commentAround(source, offset)) return null;
  if (isBalanced(textOf(text, { start: offset, end: lineEnd(text, offset) }))) return null;
  return { edits: [insertion(offset, `;${lineBreakNear(text, offset)}`)], selection: caret(offset + 1) };
}
