// Syntax trees that match the buffer as it is now.
import type { TextBuffer } from 'atom';
import type { Node, Range, Tree } from 'web-tree-sitter';
import { requireParsed } from '../../syntax/holes';
import { sourceOf, type Source } from '../../syntax/nodes';
import type { Span } from '../../syntax/text';
import { isOwnClojure, ownModes } from '../grammars';
import { warnOfMissingApi } from '../notices';
import { spanOfRange } from '../positions';
import { modeOf, type Grammar, type LanguageMode } from './types';

function withParsed<T>(
  mode: LanguageMode,
  grammar: Grammar,
  old: Tree | null,
  ranges: Range[] | null,
  use: (tree: Tree) => T,
) {
  const language = grammar.getLanguageSync();
  if (!language) return undefined;
  if (typeof mode.parse !== 'function') {
    warnOfMissingApi('editing by forms', 'parse');
    return undefined;
  }
  const tree = mode.parse(language, old, ranges);
  try {
    return use(tree);
  } finally {
    tree.delete();
  }
}

/** The mode that highlights from `tree`. Undefined for Clojure that is injected into another language. */
export function modeOfTree(tree: Tree): LanguageMode | undefined {
  for (const mode of ownModes) if (mode.rootLanguageLayer?.tree === tree) return mode;
  return undefined;
}

/** False for a moment at start-up, until the parser has loaded. */
export const canParse = (buffer: TextBuffer): boolean => Boolean(modeOf(buffer).grammar?.getLanguageSync());

/**
 * Pulsar parses in the background, so its tree may be behind. Then this parses the difference at once: callers
 * never wait, and commands run in the order in which they were given. No node may outlive `use`.
 */
export function withSource<T>(buffer: TextBuffer, use: (source: Source) => T): T | undefined {
  const mode = modeOf(buffer);
  if (!isOwnClojure(mode.grammar)) return undefined;
  const tree = mode.rootLanguageLayer?.tree ?? null;
  if (tree && !tree.rootNode.hasChanges) return use(sourceOf(tree));
  return withParsed(mode, mode.grammar, tree, null, (current) => use(sourceOf(current)));
}

/** For what needs every form of the file. Undefined, after one notice, where the file is too large for that. */
export const withWholeSource = <T>(buffer: TextBuffer, use: (source: Source) => T): T | undefined =>
  withSource(buffer, (source) => {
    requireParsed(source.root, 0, source.text.length);
    return use(source);
  });

/** Parses an injection afresh, since its layer is brought up to date later still. */
export const withInjectedRoot = <T>(
  buffer: TextBuffer,
  grammar: Grammar,
  ranges: Range[],
  use: (root: Node) => T,
) => withParsed(modeOf(buffer), grammar, null, ranges, (tree) => use(tree.rootNode));

export interface LiveTree {
  grammar: Grammar;
  depth: number;
  extent: Span;
  root: Node;
}

/** The trees that Pulsar highlights from, the buffer's own first. */
export function liveTrees(buffer: TextBuffer): LiveTree[] {
  return (modeOf(buffer).getAllLanguageLayers?.() ?? []).flatMap((layer) => {
    if (!layer?.tree) return [];
    const { grammar, depth, tree } = layer;
    return { grammar, depth, extent: spanOfRange(buffer, layer.getExtent()), root: tree.rootNode };
  });
}

/** Parses other Clojure text with the parser that `buffer` uses. */
export function withSourceOfText<T>(
  buffer: TextBuffer,
  text: string,
  use: (source: Source) => T,
): T | undefined {
  const mode = modeOf(buffer);
  const language = mode.grammar?.getLanguageSync();
  const parser = language && mode.getOrCreateParserForLanguage?.(language);
  const tree = parser?.parse(text);
  try {
    return tree ? use({ root: tree.rootNode, text }) : undefined;
  } finally {
    tree?.delete();
  }
}
