// Pulsar makes a layer for every injection in a file, and visits them all on every keystroke. This lets it make
// only those that are looked at, and takes away those that no longer are.
import { CompositeDisposable, Point, Range, type Disposable } from 'atom';
import { sourceOf, type Source } from '../../syntax/nodes';
import { clipped, merged } from '../../syntax/spans';
import type { Span } from '../../syntax/text';
import { rangeOfSpan, spanOfRange } from '../positions';
import type { Looks } from './looks';
import { followQueries } from './queries';
import type { LanguageMode, Layer, LayerMarker } from './types';

export interface Populator {
  /** How many levels of collections the injection rules may look across. */
  readonly reach: number;
  /** `populate` makes Pulsar ask the injection points about each node in `span`. */
  during<T>(mode: LanguageMode, source: Source, span: Span, otherLayers: number, populate: () => T): T;
}

export class LazyInjections {
  private readonly watchers: Disposable;
  /** What has come into view and has no layers yet. */
  private unseen: Span[] = [];

  constructor(
    private readonly mode: LanguageMode,
    private readonly layer: Layer,
    private readonly looks: Looks,
    private readonly populator: Populator,
    private readonly populate: (range: Range) => unknown,
  ) {
    this.watchers = new CompositeDisposable(
      // Pulsar is in the middle of drawing, and a new layer is ready only later in any case.
      looks.onDidLookElsewhere((look) => {
        if (this.unseen.push(look) === 1) queueMicrotask(() => this.catchUp());
      }),
      // A layer that is about to parse would do so at the offsets from before this edit.
      looks.onDidEdit(() => {
        if (this.drop(({ languageLayer: child }) => !child.tree || Boolean(child.currentParsePromise)))
          this.unseen.push(...looks.spans);
      }),
    );
  }

  /** After a parse that may have changed the injections in `span`. */
  update(source: Source, span: Span): Promise<unknown> {
    // A layer may reach out of what is looked at, and be edited there.
    const layers = this.markersIn(span).map((marker) => spanOfRange(this.mode.buffer, marker.getRange()));
    const inView = this.looks.spans;
    const parts = clipped(merged([...inView, ...layers]), span);
    // Edits since may have moved what was unseen.
    return this.populateAll(source, this.unseen.length > 0 ? merged([...parts, ...inView]) : parts);
  }

  dispose(): void {
    this.watchers.dispose();
    this.unseen = [];
  }

  private catchUp(): void {
    const { tree, editedRange } = this.layer;
    // Otherwise an update is on its way.
    if (!tree || editedRange || this.unseen.length === 0) return;
    const inView = this.looks.spans;
    void this.populateAll(
      sourceOf(tree),
      merged(this.unseen).flatMap((span) => clipped(inView, span)),
    );
  }

  private populateAll(source: Source, spans: Span[]): Promise<unknown> {
    const { mode, layer } = this;
    if (this.unseen.splice(0).length > 0) this.dropUnlooked();
    const updates = spans.map((span) => {
      const { start, end } = rangeOfSpan(mode.buffer, span);
      // A deletion leaves an empty range, in which Pulsar would keep a stale layer and a query would find nothing.
      const range = new Range(start, new Point(end.row, end.column + 1));
      const otherLayers = Math.max(0, (layer.childLayerMarkers?.size ?? 0) - this.markersIn(span).length);
      return this.populator.during(mode, source, { ...span, end: span.end + 1 }, otherLayers, () =>
        this.populate(range),
      );
    });
    for (const { languageLayer } of layer.childLayerMarkers ?? []) followQueries(languageLayer);
    return Promise.all(updates);
  }

  /** Lines that were drawn keep their colours: nothing tells Pulsar to draw them again. */
  private dropUnlooked(): void {
    const inView = new Set(this.looks.spans.flatMap((span) => this.markersIn(span)));
    this.drop((marker) => !inView.has(marker));
  }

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
