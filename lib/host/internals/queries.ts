// Puts this package's passes between a grammar's queries and Pulsar.
import { CompositeDisposable, Disposable } from 'atom';
import type { Query } from 'web-tree-sitter';
import { openBuffers } from '../grammars';
import { override } from './override';
import { modeOf, type Grammar } from './types';

const FEATURE = 'highlighting by position';

export type Captures = Query['captures'];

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
    subscriptions.add(override(FEATURE, query, 'captures', (captures) => refine(type, captures)));
    return query;
  };
  grammar.queryCache?.forEach((query, type) => refineOnce(type, query));
  subscriptions.add(
    override(FEATURE, grammar, 'getQuery', (get) => async (type) => refineOnce(type, await get(type))),
  );
  return subscriptions;
}

/**
 * Every layer subscribes to its grammar's query changes and never unsubscribes, which would keep each closed
 * file's text and layers alive. One subscription that tells the live layers stands in for them all.
 */
export function shareQuerySubscription(grammar: Grammar): Disposable {
  const reload = ({ queryType }: { queryType: string }) => {
    for (const mode of openBuffers().map(modeOf)) {
      const layers = 'getAllLanguageLayers' in mode ? mode.getAllLanguageLayers() : [];
      for (const layer of layers) if (layer?.grammar === grammar) void layer.reloadGrammarQuery?.(queryType);
    }
  };
  return new CompositeDisposable(
    grammar.onDidChangeQuery(reload),
    override(
      FEATURE,
      grammar,
      'onDidChangeQuery',
      (subscribe) => (callback) =>
        String(callback).includes('reloadGrammarQuery') ? new Disposable() : subscribe(callback),
    ),
  );
}
