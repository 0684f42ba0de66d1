// Brackets, strings, comments and characters, found in the text alone. That is far cheaper than a parse, and it
// gives the same answer however broken the rest of the code is.
import { isWhitespace, lineEnd } from './text';

export const CLOSER_OF = new Map([
  ['(', ')'],
  ['[', ']'],
  ['{', '}'],
]);
export const OPENER_OF = new Map([...CLOSER_OF].map(([opener, closer]) => [closer, opener]));

const LANDMARK = /[()[\]{}";\\]|#!/g;
const QUOTE_OR_ESCAPE = /["\\]/g;

/** Inside a name, as in `a#!`, the reader takes `#!` for part of the name. */
const startsToken = (text: string, offset: number): boolean =>
  offset === 0 || isWhitespace(text.charAt(offset - 1)) || '()[]{}"\uFEFF'.includes(text.charAt(offset - 1));

/** From a place in code, the next bracket, or the start of a string, comment or character. Else the text's length. */
export function nextLandmark(text: string, offset: number): number {
  for (LANDMARK.lastIndex = offset; LANDMARK.test(text);) {
    const last = LANDMARK.lastIndex - 1;
    if (text[last] !== '!') return last;
    if (startsToken(text, last - 1)) return last - 1;
  }
  return text.length;
}

/** Where code resumes after the landmark at `start`. Infinity for a string that is never closed. */
export function endOfLandmark(text: string, start: number): number {
  const mark = text[start];
  if (mark === ';' || mark === '#') return lineEnd(text, start);
  if (mark === '\\') return start + 2;
  if (mark !== '"') return start + 1;
  for (QUOTE_OR_ESCAPE.lastIndex = start + 1; QUOTE_OR_ESCAPE.test(text); QUOTE_OR_ESCAPE.lastIndex++) {
    if (text[QUOTE_OR_ESCAPE.lastIndex - 1] === '"') return QUOTE_OR_ESCAPE.lastIndex;
  }
  return Infinity;
}

/** Whether every bracket and quote has its partner. */
export function isBalanced(text: string): boolean {
  const wanted: string[] = [];
  let at = 0;
  for (; at < text.length && (at = nextLandmark(text, at)) < text.length; at = endOfLandmark(text, at)) {
    const mark = text.charAt(at);
    const closer = CLOSER_OF.get(mark);
    if (closer) wanted.push(closer);
    else if (OPENER_OF.has(mark) && wanted.pop() !== mark) return false;
  }
  return at !== Infinity && wanted.length === 0;
}

/** How many characters are neither whitespace nor in a comment. */
export function lengthOfCode(text: string): number {
  const lengthOf = (part: string) => part.replace(/\s+/g, '').length;
  let length = lengthOf(text);
  for (
    let at = 0;
    at < text.length && (at = nextLandmark(text, at)) < text.length;
    at = endOfLandmark(text, at)
  ) {
    if (text[at] === ';' || text[at] === '#') length -= lengthOf(text.slice(at, lineEnd(text, at)));
  }
  return length;
}
