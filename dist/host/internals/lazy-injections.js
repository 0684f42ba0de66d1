"use strict";
Object.defineProperty(exports, "__esModule", { value: true });
exports.LazyInjections = void 0;
const atom_1 = require("atom");
const nodes_1 = require("../../syntax/nodes");
const spans_1 = require("../../syntax/spans");
const positions_1 = require("../positions");
const queries_1 = require("./queries");
class LazyInjections {
    mode;
    layer;
    looks;
    populator;
    populate;
    watchers;
    unseen = [];
    constructor(mode, layer, looks, populator, populate) {
        this.mode = mode;
        this.layer = layer;
        this.looks = looks;
        this.populator = populator;
        this.populate = populate;
        this.watchers = new atom_1.CompositeDisposable(looks.onDidLookElsewhere((look) => {
            if (this.unseen.push(look) === 1)
                queueMicrotask(() => this.catchUp());
        }), looks.onDidEdit(() => {
            if (this.drop(({ languageLayer: child }) => !child.tree || Boolean(child.currentParsePromise)))
                this.unseen.push(...looks.spans);
        }));
    }
    update(source, span) {
        const layers = this.markersIn(span).map((marker) => (0, positions_1.spanOfRange)(this.mode.buffer, marker.getRange()));
        const inView = this.looks.spans;
        const parts = (0, spans_1.clipped)((0, spans_1.merged)([...inView, ...layers]), span);
        return this.populateAll(source, this.unseen.length > 0 ? (0, spans_1.merged)([...parts, ...inView]) : parts);
    }
    dispose() {
        this.watchers.dispose();
        this.unseen = [];
    }
    catchUp() {
        const { tree, editedRange } = this.layer;
        if (!tree || editedRange || this.unseen.length === 0)
            return;
        const inView = this.looks.spans;
        void this.populateAll((0, nodes_1.sourceOf)(tree), (0, spans_1.merged)(this.unseen).flatMap((span) => (0, spans_1.clipped)(inView, span)));
    }
    populateAll(source, spans) {
        const { mode, layer } = this;
        if (this.unseen.splice(0).length > 0)
            this.dropUnlooked();
        const updates = spans.map((span) => {
            const { start, end } = (0, positions_1.rangeOfSpan)(mode.buffer, span);
            const range = new atom_1.Range(start, new atom_1.Point(end.row, end.column + 1));
            const otherLayers = Math.max(0, (layer.childLayerMarkers?.size ?? 0) - this.markersIn(span).length);
            return this.populator.during(mode, source, { ...span, end: span.end + 1 }, otherLayers, () => this.populate(range));
        });
        for (const { languageLayer } of layer.childLayerMarkers ?? [])
            (0, queries_1.followQueries)(languageLayer);
        return Promise.all(updates);
    }
    dropUnlooked() {
        const inView = new Set(this.looks.spans.flatMap((span) => this.markersIn(span)));
        this.drop((marker) => !inView.has(marker));
    }
    drop(isUnwanted) {
        const unwanted = [...(this.layer.childLayerMarkers ?? [])].filter(isUnwanted);
        for (const marker of unwanted) {
            this.layer.childLayerMarkers?.delete(marker);
            marker.languageLayer.destroy?.();
        }
        return unwanted.length > 0;
    }
    markersIn(span) {
        const { buffer, injectionsMarkerLayer } = this.mode;
        return injectionsMarkerLayer?.findMarkers({ intersectsRange: (0, positions_1.rangeOfSpan)(buffer, span) }) ?? [];
    }
}
exports.LazyInjections = LazyInjections;
