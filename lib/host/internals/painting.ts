// Pulsar makes a layer only in a later task, so lines would be drawn plain and then drawn again. A short template or
// regex that has no layer is coloured here, as part of the line's own highlights.
import { Range } from 'atom';
import type { Language, Query, Range as TreeRange, Tree } from 'web-tree-sitter';
import type { Capture } from '../../highlighting/captures';
import { settle } from '../../highlighting/injected';
import { languageScopeFor } from '../../injections/find';
import type { Injection } from '../../injections/rules';
import { kindOf } from '../../syntax/nodes';
import { CLOJURE, EDN, grammarForLanguage, isOwn } from '../grammars';
import type { Grammar, LanguageMode, Layer, LayerMarker } from './types';

// It is parsed afresh each time that one of its lines is drawn.
const LONGEST = 2_000;

interface Brush {
  grammar: Grammar;
  language: Language;
  query: Query;
  range: TreeRange;
}

/** Null for another package's grammar, whose query only Pulsar can settle, and until a first layer has loaded ours. */
function brushFor(mode: LanguageMode, { host, language: name, ranges }: Injection): Brush | null {
  const [range] = ranges;
  if (!range || ranges.length > 1 || range.endIndex - range.startIndex > LONGEST) return null;
  const grammar = grammarForLanguage(name);
  if (!grammar || !isOwn(grammar) || [CLOJURE, EDN].includes(grammar.scopeName)) return null;
  const [language, query] = [grammar.getLanguageSync(), grammar.queryCache?.get('highlightsQuery')];
  const canParse = typeof mode.getOrCreateParserForLanguage === 'function';
  return language && query && canParse && kindOf(host) === 'content'
    ? { grammar, language, query, range }
    : null;
}

export const isPaintable = (mode: LanguageMode, injection: Injection): boolean =>
  brushFor(mode, injection) !== null;

/** The layer that Pulsar has for an injection, which may not have parsed yet. */
export function layerOf(mode: LanguageMode, { host, language }: Injection): Layer | undefined {
  const intersectsRange = new Range(host.startPosition, host.endPosition);
  const markers = mode.injectionsMarkerLayer?.findMarkers({ intersectsRange }) ?? [];
  const wanted = markers.length > 0 && grammarForLanguage(language);
  return (markers as LayerMarker[])
    .map(({ languageLayer }) => languageLayer)
    .find(({ grammar }) => grammar === wanted);
}

/** Nothing where a layer does the colouring, or has to. */
export function paint(mode: LanguageMode, text: string, injection: Injection): Capture[] {
  const brush = layerOf(mode, injection)?.tree ? null : brushFor(mode, injection);
  if (!brush) return [];
  const { grammar, language, query, range } = brush;
  // At its true position, which has a bearing on how tree-sitter recovers from an error.
  const read = (index: number) => text.slice(index, range.endIndex);
  const tree = mode
    .getOrCreateParserForLanguage(language)
    .parse(read, null, { includedRanges: [range] }) as Tree;
  try {
    const scope = languageScopeFor(grammar.scopeName);
    const captures = settle(query.captures(tree.rootNode));
    return scope ? [{ name: scope, node: range }, ...captures] : captures;
  } finally {
    tree.delete();
  }
}
