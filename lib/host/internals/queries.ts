// Puts this package's passes between a grammar's queries and Pulsar.
import { CompositeDisposable, Disposable, Range } from 'atom';
import type { Query, Tree } from 'web-tree-sitter';
import { has, override } from './override';
import type { Grammar, Layer } from './types';

const FEATURE = 'highlighting by position';
const FREEING = 'the freeing of closed files';

export type Captures = Query['captures'];

/** For each partial tree, how to get the whole one. That gives null where the file is too large. */
export const completers = new WeakMap<Tree, () => Tree | null>();

/** Symbols, and folding everything, need more than a large file's partial tree. */
function overWholeFile(type: string, captures: Captures): Captures {
  if (type !== 'tagsQuery' && type !== 'foldsQuery') return captures;
  return (root, options) => {
    const { startPosition = root.startPosition, endPosition = root.endPosition } = options ?? {};
    const isWhole = Range.fromObject([startPosition, endPosition]).containsRange([
      root.startPosition,
      root.endPosition,
    ]);
    const complete = isWhole && completers.get(root.tree);
    if (!complete) return captures(root, options);
    const whole = complete();
    return whole ? captures(whole.rootNode, options) : [];
  };
}

/** `refine` is called once for each query that Pulsar compiles, and may return a replacement for `captures`. */
export function refineQueries(
  grammar: Grammar,
  refine: (type: string, captures: Captures) => Captures,
): Disposable {
  const subscriptions = new CompositeDisposable();
  const refined = new WeakSet<Query>();
  const refineOnce = (type: string, query: Query) => {
    if (refined.has(query) || subscriptions.disposed) return query;
    refined.add(query);
    subscriptions.add(
      override(FEATURE, query, 'captures', (captures) => overWholeFile(type, refine(type, captures))),
    );
    return query;
  };
  grammar.queryCache?.forEach((query, type) => refineOnce(type, query));
  subscriptions.add(
    override(FEATURE, grammar, 'getQuery', (get) => async (type) => refineOnce(type, await get(type))),
  );
  return subscriptions;
}

const following = new WeakSet<Layer>();

/**
 * Every layer subscribes to its grammar's query changes and never unsubscribes, which would keep each closed
 * file's text and layers alive. This one's subscription ends with it. To be called as soon as the layer is made.
 */
export function followQueries(layer: Layer): void {
  if (following.has(layer)) return;
  following.add(layer);
  if (!has(FREEING, layer, 'reloadGrammarQuery')) return;
  override(FREEING, layer, 'observeQueryChanges', () => () => {
    if (layer.destroyed) return;
    layer.subscriptions?.add(
      layer.grammar.onDidChangeQuery(({ queryType }) => void layer.reloadGrammarQuery(queryType)),
    );
  });
}
