"use strict";
Object.defineProperty(exports, "__esModule", { value: true });
exports.LazyInjections = void 0;
const atom_1 = require("atom");
const limits_1 = require("../../limits");
const nodes_1 = require("../../syntax/nodes");
const spans_1 = require("../../syntax/spans");
const positions_1 = require("../positions");
const queries_1 = require("./queries");
const slices_1 = require("./slices");
const HOSTS = (0, nodes_1.typesOfKind)('content', 'comment');
const FEW_HOSTS = 400;
const SMALL_UPDATE = 1_000;
const NEAR = 150;
const REST_MILLISECONDS = 150;
class LazyInjections {
    constructor(mode, layer, looks, populator, populate) {
        this.mode = mode;
        this.layer = layer;
        this.looks = looks;
        this.populator = populator;
        this.populate = populate;
        this.unseen = [];
        this.areFew = mode.buffer.getLength() <= limits_1.LIMITS.parsedAtOnce;
        this.watchers = new atom_1.CompositeDisposable(looks.onDidLookElsewhere((look) => {
            if (!this.areFew && this.unseen.push(look) === 1)
                queueMicrotask(() => void this.catchUp());
        }), looks.onDidEdit(() => {
            const isPending = ({ languageLayer: child }) => !child.tree || !!child.currentParsePromise;
            if (this.drop(isPending))
                this.unseen.push(...this.wanted);
        }));
    }
    update(source, span) {
        this.areFew &&=
            this.mode.buffer.getLength() <= limits_1.LIMITS.parsedAtOnce &&
                (span.end - span.start < SMALL_UPDATE || source.root.descendantsOfType(HOSTS).length <= FEW_HOSTS);
        const layers = this.markersIn(span).map((marker) => (0, positions_1.spanOfRange)(this.mode.buffer, marker.getRange()));
        const parts = (0, spans_1.clipped)((0, spans_1.merged)([...this.wanted, ...layers]), span);
        return this.populateAll(source, this.unseen.length > 0 ? (0, spans_1.merged)([...parts, ...this.wanted]) : parts);
    }
    dispose() {
        this.watchers.dispose();
        this.postponed?.dispose();
        this.unseen = [];
    }
    get wanted() {
        return this.areFew ? [{ start: 0, end: this.mode.buffer.getLength() }] : this.looks.spans;
    }
    async catchUp() {
        const { mode, layer } = this;
        if (!layer.tree || layer.editedRange || this.unseen.length === 0)
            return;
        const source = (0, nodes_1.sourceOf)(layer.tree);
        const spans = (0, spans_1.merged)(this.unseen)
            .flatMap((span) => (0, spans_1.clipped)(this.wanted, span))
            .filter((span) => !this.populator.canWait(mode, source, span));
        const known = new Set(layer.childLayerMarkers);
        const populated = this.populateAll(source, spans);
        this.postpone();
        const layers = spans.flatMap((span) => this.markersIn(span)).filter((marker) => !known.has(marker));
        const near = (0, spans_1.merged)(layers.map((marker) => (0, spans_1.padded)((0, positions_1.spanOfRange)(mode.buffer, marker.getRange()), NEAR)));
        const ranges = near.map(({ start, end }) => (0, positions_1.rangeOfSpan)(mode.buffer, { start: start && start + NEAR, end: end - NEAR }));
        await populated;
        if (!layer.destroyed)
            for (const range of ranges)
                mode.emitRangeUpdate(range);
    }
    postpone() {
        this.postponed?.dispose();
        let left;
        this.postponed = (0, slices_1.inSlicesAfter)(REST_MILLISECONDS, () => {
            const { layer } = this;
            left ??= this.wanted;
            const next = left.shift();
            if (!next || !layer.tree)
                return true;
            if (layer.editedRange)
                this.postpone();
            else
                void this.populateAll((0, nodes_1.sourceOf)(layer.tree), (0, spans_1.clipped)(this.wanted, next), true);
            return left.length === 0;
        });
    }
    populateAll(source, spans, isAtRest = false) {
        const { mode, layer } = this;
        if (this.unseen.splice(0).length > 0) {
            const inView = new Set(this.wanted.flatMap((span) => this.markersIn(span)));
            this.drop((marker) => !inView.has(marker));
        }
        let isPostponed = false;
        const updates = spans.map((span) => {
            const { start, end } = (0, positions_1.rangeOfSpan)(mode.buffer, span);
            const range = new atom_1.Range(start, new atom_1.Point(end.row, end.column + 1));
            const round = {
                mode,
                layers: Math.max(0, (layer.childLayerMarkers?.size ?? 0) - this.markersIn(span).length),
                isLazy: !this.areFew,
                postpone: isAtRest ? undefined : () => (isPostponed = true),
            };
            return this.populator.during(round, source, { ...span, end: span.end + 1 }, () => this.populate(range));
        });
        for (const { languageLayer } of layer.childLayerMarkers ?? [])
            (0, queries_1.followQueries)(languageLayer);
        if (isPostponed)
            this.postpone();
        return Promise.all(updates);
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
