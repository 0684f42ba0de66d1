// After an edit Pulsar looks again only where the tree changed shape. Renaming a head changes no shape, but it
// does change scopes, folds and injections nearby.
import { CompositeDisposable, Point, Range, type Disposable } from 'atom';
import { dependentsOf } from '../../syntax/dependents';
import { longLinesOf } from '../../syntax/long-lines';
import { sourceOf, type Source } from '../../syntax/nodes';
import { contains, union, type Span } from '../../syntax/text';
import { grammarForLanguage } from '../grammars';
import { noteLimit } from '../notices';
import { rangeOfSpan, spanOfRange } from '../positions';
import { LazyInjections, type Populator } from './lazy-injections';
import { Looks } from './looks';
import { has, override } from './override';
import { parseInPart } from './partial-trees';
import { followQueries } from './queries';
import type { LanguageMode, Layer } from './types';

const FEATURE = 'the refreshing of injections';

/** What else an edit may have given other colours. It is asked once for each update. */
export type Recoloured = (source: Source, edited: Span) => Span[];

function widenUpdates(
  mode: LanguageMode,
  layer: Layer,
  looks: Looks,
  populator: Populator,
  recoloured?: Recoloured,
): Disposable {
  const { buffer } = mode;
  const subscriptions = new CompositeDisposable();
  const widen = (populate: Layer['_populateInjections']) => {
    const injections = new LazyInjections(mode, layer, looks, populator, (range) => populate(range, null));
    subscriptions.add(injections);
    return (changed: Range) => {
      if (!layer.tree) return undefined;
      const source = sourceOf(layer.tree);
      const edited = spanOfRange(buffer, changed);
      const span = union(
        dependentsOf(source, edited, populator.reach),
        dependentsOf(source, { start: edited.end, end: edited.end }, populator.reach),
      );
      const { start, end } = rangeOfSpan(buffer, span);
      const range = new Range(start, new Point(end.row, end.column + 1));

      layer.foldResolver?.reset?.();
      mode.emitRangeUpdate(range);
      for (const more of recoloured?.(source, edited) ?? [])
        if (!contains(span, more)) mode.emitRangeUpdate(rangeOfSpan(buffer, more));
      // A run of comment lines may now begin one row higher or lower.
      for (const { row } of [start, end])
        mode.emitFoldUpdate(new Range([Math.max(0, row - 1), 0], [row + 2, 0]));
      // The user typed during the parse, so another follows: have it look here again.
      if (source.root.hasChanges) layer.editedRange = layer.editedRange?.union(range) ?? range.copy();
      if (longLinesOf(layer.tree).length > 0) noteLimit(buffer, 'lineLength');
      return injections.update(source, span);
    };
  };
  if (has(FEATURE, mode, 'emitRangeUpdate', 'emitFoldUpdate'))
    subscriptions.add(override(FEATURE, layer, '_populateInjections', widen));
  return subscriptions;
}

/** Pulsar never ends a transaction that falls within its first parse, and all that waits for that end would hang. */
function endEarlyTransaction(mode: LanguageMode, looks: Looks): Disposable {
  const watcher = looks.onDidEdit(() => {
    watcher.dispose();
    const end = () => mode.bufferDidFinishTransaction?.({ changes: [] });
    if (!mode.tokenized) mode.ready.then(end, () => undefined);
  });
  return watcher;
}

export function keepFresh(mode: LanguageMode, populator: Populator, recoloured?: Recoloured): Disposable {
  const looks = new Looks(mode);
  const subscriptions = new CompositeDisposable(
    looks,
    parseInPart(mode, looks),
    endEarlyTransaction(mode, looks),
    override(FEATURE, mode, 'grammarForLanguageString', () => grammarForLanguage),
    // Pulsar would find every fold of a file when it opens. The gutter asks for its rows anyway.
    override(FEATURE, mode, 'prefillFoldCache', () => () => undefined),
  );
  let isAttached = false;
  const attach = () => {
    const layer = mode.rootLanguageLayer;
    if (isAttached || !layer) return;
    isAttached = true;
    followQueries(layer);
    subscriptions.add(widenUpdates(mode, layer, looks, populator, recoloured));
  };
  attach();
  // A new mode makes its root layer once the parser has loaded, and asks for a parser straight afterwards.
  subscriptions.add(
    override(FEATURE, mode, 'getOrCreateParserForLanguage', (getParser) => (language) => {
      attach();
      return getParser(language);
    }),
  );
  return subscriptions;
}

/** Highlights and injects the whole buffer again. */
export function refresh(mode: LanguageMode): void {
  mode.rootLanguageLayer?._populateInjections?.(mode.buffer.getRange(), null);
}
