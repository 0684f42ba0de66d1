// Matching brackets in the text, where they need not balance.
import { startsAfresh } from '../syntax/pieces';
import { endOfLandmark, nextLandmark, OPENER_OF } from '../syntax/scan';

/** Where code resumes after a string, comment or character. As in the tree, a lone quote costs one character. */
export function endOfLiteral(text: string, start: number): number {
  const end = endOfLandmark(text, start);
  return end === Infinity ? start + 1 : end;
}

/** From a place in code, the next bracket that is code. Else the text's length. */
export function nextBracket(text: string, offset: number): number {
  let at = nextLandmark(text, offset);
  while (at < text.length && '";\\#'.includes(text.charAt(at)))
    at = nextLandmark(text, endOfLiteral(text, at));
  return Math.min(at, text.length);
}

/**
 * Where the collection that opens at `opener` ends. An unclosed one ends before the closer of an outer one, and
 * in broken code before a list that looks like a new start.
 */
export function endOfCollection(text: string, opener: number, isBroken: boolean): number {
  const open = [text.charAt(opener)];
  for (let at = opener + 1; (at = nextBracket(text, at)) < text.length; at++) {
    if (isBroken && startsAfresh(text, at)) return at;
    const wanted = OPENER_OF.get(text.charAt(at));
    if (!wanted) {
      open.push(text.charAt(at));
      continue;
    }
    const closed = open.lastIndexOf(wanted);
    if (closed <= 0) return closed === 0 ? at + 1 : at;
    open.length = closed;
  }
  return text.length;
}
