// The numbers and escapes that only some dialects accept. The grammar reads them all, as Clojure would judge them.
import type { Context } from '../names/context';
import { tagAround } from '../names/words';

const ESCAPE = 'constant.character.escape.clojure';
const ILLEGAL = 'invalid.illegal.clojure';

/** Where the dialect judges a literal otherwise than the query: its scope, and where that ends. */
export function dialectScopeOf(context: Context): { name: string; end: number } | undefined {
  const { kind, start, end, reading } = context;
  const { text } = reading;
  const { hasImaginaryNumbers, escapes } = reading.settings.dialect;
  if (kind === 'number') {
    const isImaginary = text[end - 1] === 'J' && !/r/i.test(text.slice(start, end));
    return isImaginary && !hasImaginaryNumbers ? { name: ILLEGAL, end } : undefined;
  }
  if (kind !== 'escape' || !escapes) return undefined;
  const escape = (escapes.get(tagAround(context.parent)) ?? escapes.get(null))?.exec(
    text.slice(start, start + 10),
  );
  return escape ? { name: ESCAPE, end: start + escape[0].length } : undefined;
}
