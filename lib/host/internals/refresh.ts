// After an edit Pulsar looks again only where the tree changed shape. Renaming a head changes no shape, but it
// does change scopes, folds and injections nearby.
import { CompositeDisposable, Point, Range, type Disposable } from 'atom';
import { dependentsOf } from '../../syntax/dependents';
import { longLinesOf } from '../../syntax/long-lines';
import { sourceOf, type Source } from '../../syntax/nodes';
import { union, type Span } from '../../syntax/text';
import { grammarForLanguage } from '../grammars';
import { noteLimit } from '../notices';
import { rangeOfSpan, spanOfRange } from '../positions';
import { override } from './override';
import type { LanguageMode, Layer } from './types';

const FEATURE = 'the refreshing of injections';

export interface Populator {
  /** How many levels of collections the injection rules may look across. */
  readonly reach: number;
  /** `populate` makes Pulsar ask the injection points about each node in `span`. */
  during<T>(mode: LanguageMode, source: Source, span: Span, otherLayers: number, populate: () => T): T;
}

/** What else an edit may have given other colours. It is asked once for each update. */
export type Recoloured = (source: Source, edited: Span) => Span;

function widenUpdates(
  mode: LanguageMode,
  layer: Layer,
  populator: Populator,
  recoloured?: Recoloured,
): Disposable {
  const { buffer } = mode;
  return override(FEATURE, layer, '_populateInjections', (populate) => (changed, parentRanges) => {
    if (!layer.tree) return populate(changed, parentRanges);
    const source = sourceOf(layer.tree);
    const edited = spanOfRange(buffer, changed);
    const span = union(
      dependentsOf(source, edited, populator.reach),
      dependentsOf(source, { start: edited.end, end: edited.end }, populator.reach),
    );
    const { start, end } = rangeOfSpan(buffer, span);
    // A deletion leaves an empty range, in which Pulsar would keep a stale layer and a query would find nothing.
    span.end++;
    const range = new Range(start, new Point(end.row, end.column + 1));

    layer.foldResolver?.reset();
    mode.emitRangeUpdate(recoloured ? range.union(rangeOfSpan(buffer, recoloured(source, edited))) : range);
    // A run of comment lines may now begin one row higher or lower.
    mode.emitFoldUpdate(new Range([Math.max(0, start.row - 1), 0], [end.row + 2, 0]));
    // The user typed during the parse, so another follows: have it look here again.
    if (source.root.hasChanges) layer.editedRange = layer.editedRange?.union(range) ?? range.copy();
    if (longLinesOf(layer.tree).length > 0) noteLimit(buffer, 'lineLength');

    const nearby = mode.injectionsMarkerLayer?.findMarkers({ intersectsRange: range }).length ?? 0;
    const otherLayers = Math.max(0, (layer.childLayerMarkers?.size ?? 0) - nearby);
    return populator.during(mode, source, span, otherLayers, () => populate(range, parentRanges));
  });
}

export function keepFresh(mode: LanguageMode, populator: Populator, recoloured?: Recoloured): Disposable {
  const subscriptions = new CompositeDisposable(
    override(FEATURE, mode, 'grammarForLanguageString', () => grammarForLanguage),
    // Pulsar would find every fold of a file when it opens. The gutter asks for its rows anyway.
    override(FEATURE, mode, 'prefillFoldCache', () => () => undefined),
  );
  let isAttached = false;
  const attach = () => {
    if (isAttached || !mode.rootLanguageLayer) return;
    isAttached = true;
    subscriptions.add(widenUpdates(mode, mode.rootLanguageLayer, populator, recoloured));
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
