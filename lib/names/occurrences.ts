// The other places where a word's local, var or keyword stands, and the place that declares it.
import { requireParsed } from '../syntax/holes';
import { namespaceOf } from '../syntax/namespace';
import { textOf, union, type Span } from '../syntax/text';
import type { Local } from './bindings';
import type { Context } from './context';
import type { WordFinder } from './finder';
import { identityOf } from './identity';
import { brokenStretchAround } from './unclosed';
import { nameSpanOf, type Word } from './words';

function isDiscarded(context: Context | null): boolean {
  while (context && context.kind !== 'discard') context = context.parent;
  return context !== null;
}

function usesOfLocal(finder: WordFinder, word: Word, local: Local): Word[] {
  let form = word.context;
  while (form.parent && !form.parent.isBroken && form.parent.parent) form = form.parent;
  const span = form.parent?.isBroken ? union(form, brokenStretchAround(finder.reading, form)) : form;
  requireParsed(finder.reading.root, span.start, span.end);
  return [...finder.named(local.name, span)].filter((other) => other.local === local);
}

function usesInFile(finder: WordFinder, word: Word): Word[] {
  const { reading } = finder;
  const file = { start: 0, end: reading.text.length };
  requireParsed(reading.root, file.start, file.end);
  const namespace = namespaceOf(reading);
  const identity = identityOf(word, namespace);
  const takesDiscards = isDiscarded(word.context);
  return [...finder.named(textOf(reading.text, nameSpanOf(word)), file)].filter(
    (other) =>
      !other.local &&
      identityOf(other, namespace) === identity &&
      (takesDiscards || !isDiscarded(other.context)),
  );
}

/** In order. Where they are not all spelled alike, each span is the part that they share: the name. */
export function occurrencesAt(finder: WordFinder, offset: number): Span[] {
  const word = finder.atCursor(offset);
  if (!word) return [];
  if (word.local) return usesOfLocal(finder, word, word.local).map(nameSpanOf);
  const words = usesInFile(finder, word);
  const areAlike = words.every(({ token }) => token === word.token);
  return words.map((use) => (areAlike ? { start: use.start, end: use.end } : nameSpanOf(use)));
}

/** A `defmethod` or an `fdef` names a var that is declared elsewhere. */
function declares({ context }: Word): boolean {
  const definition = context.owner?.definition;
  if (!context.isDefinedName || context.mode !== 'code' || isDiscarded(context)) return false;
  return !definition?.dispatch && (definition?.kind !== 'spec' || context.kind === 'keyword');
}

/** Several where platforms differ, or where a var is defined twice. */
export function declarationsAt(finder: WordFinder, offset: number): Span[] {
  const word = finder.atCursor(offset);
  if (!word) return [];
  if (word.local) return word.local.sites;
  const declared = usesInFile(finder, word).filter(declares);
  const factory = /^(map)?->(?=.)/.exec(word.token)?.[0];
  if (declared.length > 0 || !factory) return declared.map(nameSpanOf);
  const type = { ...word, start: word.start + factory.length, token: word.token.slice(factory.length) };
  return usesInFile(finder, type)
    .filter((use) => declares(use) && ['record', 'type'].includes(use.context.owner?.definition?.kind ?? ''))
    .map(nameSpanOf);
}
