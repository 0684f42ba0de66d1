// Syntax trees that match the buffer as it is now.
import type { TextBuffer } from 'atom';
import type { Node, Range, Tree } from 'web-tree-sitter';
import { LIMITS } from '../../limits';
import { Outline } from '../../outline';
import { guardHoles, requireParsed, Unparsed } from '../../syntax/holes';
import { sourceOf, type Source } from '../../syntax/nodes';
import { lengthOf, padded } from '../../syntax/spans';
import { caret, type Span } from '../../syntax/text';
import { isOwnClojure, observeEditors, ownModes } from '../grammars';
import { selectedSpans, spanOfRange } from '../positions';
import { largeFiles } from './large-file';
import { installTree, parseWhole, parseWithout } from './layers';
import { has } from './override';
import { modeOf, type Grammar, type LanguageMode } from './types';

const FEATURE = 'editing by forms';
// How much is parsed around a place that a command turns out to need. It doubles each time.
const FIRST_PADDING = 1_000;

function withTree<T>(tree: Tree, use: (tree: Tree) => T): T {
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
 * For a scan of the text to step over: ordered stretches away from `offsets` that hold whole forms, or else part of
 * one very long token. There are none in a file that has its whole tree.
 */
export function stretchesAwayFrom(buffer: TextBuffer, offsets: number[]): Span[] {
  const file = largeFiles.get(modeOf(buffer));
  return file?.isPartial ? file.outline.holesFor(offsets.map(caret)) : [];
}

function endsOfSelections(buffer: TextBuffer): Span[] {
  const spans: Span[] = [];
  observeEditors(
    (editor) => void (editor.getBuffer() === buffer && spans.push(...selectedSpans(editor))),
  ).dispose();
  return spans.flatMap(({ start, end }) => [caret(start), caret(end)]);
}

/** Parses the forms around the cursors, and then whatever else `use` reaches for. */
function withPartialSource<T>(mode: LanguageMode, use: (source: Source) => T): T | undefined {
  const { buffer } = mode;
  const file = largeFiles.get(mode);
  if (buffer.getLength() > LIMITS.fileSize) return undefined;
  const outline = file?.isPartial ? file.outline : new Outline(buffer.getText());
  const wanted = endsOfSelections(buffer);
  for (let padding = FIRST_PADDING; ; padding *= 2) {
    const holes = outline.holesFor(wanted);
    const length = outline.text.length - lengthOf(holes);
    if (file?.isPartial && length > (file.canBeWhole ? LIMITS.parsedAtOnce : LIMITS.wholeTree))
      return file.complete() ? withSource(buffer, use) : undefined;
    try {
      return withTree(parseWithout(mode, mode.rootLanguageLayer?.tree ?? null, holes), (tree) => {
        guardHoles(tree, holes);
        return use(sourceOf(tree));
      });
    } catch (error) {
      if (!(error instanceof Unparsed)) throw error;
      wanted.push(padded(error.span, padding));
    }
  }
}

/**
 * Pulsar parses in the background, so its tree may be behind. Then this parses the difference at once, and Pulsar
 * goes on from there: callers never wait, and commands run in the order in which they were given.
 *
 * In a large file, and during a first parse, the tree has holes, and `use` is run again whenever it reaches into
 * one. So it must only read, and no node may outlive it. Undefined, after one notice, if it needs too much.
 */
export function withSource<T>(buffer: TextBuffer, use: (source: Source) => T): T | undefined {
  const mode = modeOf(buffer);
  if (!isOwnClojure(mode.grammar) || !canParse(buffer)) return undefined;
  const tree = largeFiles.get(mode)?.isPartial ? null : mode.rootLanguageLayer?.tree;
  if (tree && !tree.rootNode.hasChanges) return use(sourceOf(tree));
  if (!has(FEATURE, mode, 'parse')) return undefined;
  if (!tree) return withPartialSource(mode, use);
  const current = parseWhole(mode, tree);
  installTree(mode, current);
  return use(sourceOf(current));
}

/** For what needs every form of the file. Undefined, after one notice, where the file is too large for that. */
export const withWholeSource = <T>(buffer: TextBuffer, use: (source: Source) => T): T | undefined =>
  withSource(buffer, (source) => {
    requireParsed(source.root, 0, source.text.length);
    return use(source);
  });

/** Parses an injection afresh, since its layer is brought up to date later still. */
export function withInjectedRoot<T>(
  buffer: TextBuffer,
  grammar: Grammar,
  ranges: Range[],
  use: (root: Node) => T,
): T | undefined {
  const [mode, language] = [modeOf(buffer), grammar.getLanguageSync()];
  if (!language || !has(FEATURE, mode, 'parse')) return undefined;
  return withTree(mode.parse(language, null, ranges), (tree) => use(tree.rootNode));
}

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
  return tree ? withTree(tree, ({ rootNode }) => use({ root: rootNode, text })) : undefined;
}
