// Pulsar makes a layer for every injection in a file, and visits them all on every keystroke. Unless they are few,
// this lets it make only those that are looked at, and takes away those that no longer are.
import { CompositeDisposable, Point, Range, type Disposable } from 'atom';
import { LIMITS } from '../../limits';
import { sourceOf, typesOfKind, type Source } from '../../syntax/nodes';
import { clipped, merged, padded } from '../../syntax/spans';
import type { Span } from '../../syntax/text';
import { rangeOfSpan, spanOfRange } from '../positions';
import type { Looks } from './looks';
import { followQueries } from './queries';
import { inSlicesAfter } from './slices';
import type { LanguageMode, Layer, LayerMarker } from './types';

/** One round of Pulsar asking the injection points about nodes. */
export interface Round {
  mode: LanguageMode;
  /** Those outside the round's span, and those that it has allowed so far. */
  layers: number;
  /** Whether the file has too many injections for each to have a layer. */
  isLazy: boolean;
  /** Present while the view is moving. Calling it asks for another round once the view rests. */
  postpone?: () => void;
}

export interface Populator {
  /** How many levels of collections the injection rules may look across. */
  readonly reach: number;
  /** Whether `span` seems to hold nothing that has colours only once it has a layer. */
  canWait(mode: LanguageMode, source: Source, span: Span): boolean;
  /** `populate` makes Pulsar ask the injection points about each node in `span`. */
  during<T>(round: Round, source: Source, span: Span, populate: () => T): T;
}

const HOSTS = typesOfKind('content', 'comment');
const FEW_HOSTS = 400;
// An update of fewer characters cannot add many.
const SMALL_UPDATE = 1_000;
const NEAR = 150;
const REST_MILLISECONDS = 150;

export class LazyInjections {
  private readonly watchers: Disposable;
  /** Most files can have all their layers, and then no line has to be drawn twice. */
  private areFew: boolean;
  /** What has come into view and has no layers yet. */
  private unseen: Span[] = [];
  private postponed: Disposable | undefined;

  constructor(
    private readonly mode: LanguageMode,
    private readonly layer: Layer,
    private readonly looks: Looks,
    private readonly populator: Populator,
    private readonly populate: (range: Range) => unknown,
  ) {
    this.areFew = mode.buffer.getLength() <= LIMITS.parsedAtOnce;
    this.watchers = new CompositeDisposable(
      // Pulsar is in the middle of drawing, and a new layer is ready only later in any case.
      looks.onDidLookElsewhere((look) => {
        if (!this.areFew && this.unseen.push(look) === 1) queueMicrotask(() => void this.catchUp());
      }),
      // A layer that is about to parse would do so at the offsets from before this edit.
      looks.onDidEdit(() => {
        const isPending = ({ languageLayer: child }: LayerMarker) =>
          !child.tree || !!child.currentParsePromise;
        if (this.drop(isPending)) this.unseen.push(...this.wanted);
      }),
    );
  }

  /** After a parse that may have changed the injections in `span`. */
  update(source: Source, span: Span): Promise<unknown> {
    this.areFew &&=
      this.mode.buffer.getLength() <= LIMITS.parsedAtOnce &&
      (span.end - span.start < SMALL_UPDATE || source.root.descendantsOfType(HOSTS).length <= FEW_HOSTS);
    // A layer may reach out of what is looked at, and be edited there.
    const layers = this.markersIn(span).map((marker) => spanOfRange(this.mode.buffer, marker.getRange()));
    const parts = clipped(merged([...this.wanted, ...layers]), span);
    // Edits since may have moved what was unseen.
    return this.populateAll(source, this.unseen.length > 0 ? merged([...parts, ...this.wanted]) : parts);
  }

  dispose(): void {
    this.watchers.dispose();
    this.postponed?.dispose();
    this.unseen = [];
  }

  private get wanted(): Span[] {
    return this.areFew ? [{ start: 0, end: this.mode.buffer.getLength() }] : this.looks.spans;
  }

  private async catchUp(): Promise<void> {
    const { mode, layer } = this;
    // Otherwise an update is on its way.
    if (!layer.tree || layer.editedRange || this.unseen.length === 0) return;
    const source = sourceOf(layer.tree);
    const spans = merged(this.unseen)
      .flatMap((span) => clipped(this.wanted, span))
      .filter((span) => !this.populator.canWait(mode, source, span));
    const known = new Set<object>(layer.childLayerMarkers);
    const populated = this.populateAll(source, spans);
    this.postpone();
    const layers = spans.flatMap((span) => this.markersIn(span)).filter((marker) => !known.has(marker));
    const near = merged(layers.map((marker) => padded(spanOfRange(mode.buffer, marker.getRange()), NEAR)));
    const ranges = near.map(({ start, end }) =>
      rangeOfSpan(mode.buffer, { start: start && start + NEAR, end: end - NEAR }),
    );
    await populated;
    // Each separate run of stale lines is highlighted by itself, so those that are near each other become one.
    if (!layer.destroyed) for (const range of ranges) mode.emitRangeUpdate(range);
  }

  /** Templates and regexes are coloured without layers, so scrolling and typing need not wait for those. */
  private postpone(): void {
    this.postponed?.dispose();
    let left: Span[] | undefined;
    this.postponed = inSlicesAfter(REST_MILLISECONDS, () => {
      const { layer } = this;
      left ??= this.wanted;
      const next = left.shift();
      if (!next || !layer.tree) return true;
      if (layer.editedRange) this.postpone();
      else void this.populateAll(sourceOf(layer.tree), clipped(this.wanted, next), true);
      return left.length === 0;
    });
  }

  private populateAll(source: Source, spans: Span[], isAtRest = false): Promise<unknown> {
    const { mode, layer } = this;
    if (this.unseen.splice(0).length > 0) {
      const inView = new Set(this.wanted.flatMap((span) => this.markersIn(span)));
      this.drop((marker) => !inView.has(marker));
    }
    let isPostponed = false;
    const updates = spans.map((span) => {
      const { start, end } = rangeOfSpan(mode.buffer, span);
      // A deletion leaves an empty range, in which Pulsar would keep a stale layer and a query would find nothing.
      const range = new Range(start, new Point(end.row, end.column + 1));
      const round: Round = {
        mode,
        layers: Math.max(0, (layer.childLayerMarkers?.size ?? 0) - this.markersIn(span).length),
        isLazy: !this.areFew,
        postpone: isAtRest ? undefined : () => (isPostponed = true),
      };
      return this.populator.during(round, source, { ...span, end: span.end + 1 }, () => this.populate(range));
    });
    for (const { languageLayer } of layer.childLayerMarkers ?? []) followQueries(languageLayer);
    if (isPostponed) this.postpone();
    return Promise.all(updates);
  }

  /** Lines that were drawn keep their colours: nothing tells Pulsar to draw them again. */
  private drop(isUnwanted: (marker: LayerMarker) => boolean): boolean {
    const unwanted = [...(this.layer.childLayerMarkers ?? [])].filter(isUnwanted);
    for (const marker of unwanted) {
      this.layer.childLayerMarkers?.delete(marker);
      marker.languageLayer.destroy?.();
    }
    return unwanted.length > 0;
  }

  private markersIn(span: Span) {
    const { buffer, injectionsMarkerLayer } = this.mode;
    return injectionsMarkerLayer?.findMarkers({ intersectsRange: rangeOfSpan(buffer, span) }) ?? [];
  }
}
