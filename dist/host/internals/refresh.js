"use strict";
Object.defineProperty(exports, "__esModule", { value: true });
exports.keepFresh = keepFresh;
exports.refresh = refresh;
const atom_1 = require("atom");
const dependents_1 = require("../../syntax/dependents");
const long_lines_1 = require("../../syntax/long-lines");
const nodes_1 = require("../../syntax/nodes");
const text_1 = require("../../syntax/text");
const grammars_1 = require("../grammars");
const notices_1 = require("../notices");
const positions_1 = require("../positions");
const override_1 = require("./override");
const FEATURE = 'the refreshing of injections';
function widenUpdates(mode, layer, populator, recoloured) {
    const { buffer } = mode;
    return (0, override_1.override)(FEATURE, layer, '_populateInjections', (populate) => (changed, parentRanges) => {
        if (!layer.tree)
            return populate(changed, parentRanges);
        const source = (0, nodes_1.sourceOf)(layer.tree);
        const edited = (0, positions_1.spanOfRange)(buffer, changed);
        const span = (0, text_1.union)((0, dependents_1.dependentsOf)(source, edited, populator.reach), (0, dependents_1.dependentsOf)(source, { start: edited.end, end: edited.end }, populator.reach));
        const { start, end } = (0, positions_1.rangeOfSpan)(buffer, span);
        span.end++;
        const range = new atom_1.Range(start, new atom_1.Point(end.row, end.column + 1));
        layer.foldResolver?.reset();
        mode.emitRangeUpdate(recoloured ? range.union((0, positions_1.rangeOfSpan)(buffer, recoloured(source, edited))) : range);
        mode.emitFoldUpdate(new atom_1.Range([Math.max(0, start.row - 1), 0], [end.row + 2, 0]));
        if (source.root.hasChanges)
            layer.editedRange = layer.editedRange?.union(range) ?? range.copy();
        if ((0, long_lines_1.longLinesOf)(layer.tree).length > 0)
            (0, notices_1.noteLimit)(buffer, 'lineLength');
        const nearby = mode.injectionsMarkerLayer?.findMarkers({ intersectsRange: range }).length ?? 0;
        const otherLayers = Math.max(0, (layer.childLayerMarkers?.size ?? 0) - nearby);
        return populator.during(mode, source, span, otherLayers, () => populate(range, parentRanges));
    });
}
function keepFresh(mode, populator, recoloured) {
    const subscriptions = new atom_1.CompositeDisposable((0, override_1.override)(FEATURE, mode, 'grammarForLanguageString', () => grammars_1.grammarForLanguage), (0, override_1.override)(FEATURE, mode, 'prefillFoldCache', () => () => undefined));
    let isAttached = false;
    const attach = () => {
        if (isAttached || !mode.rootLanguageLayer)
            return;
        isAttached = true;
        subscriptions.add(widenUpdates(mode, mode.rootLanguageLayer, populator, recoloured));
    };
    attach();
    subscriptions.add((0, override_1.override)(FEATURE, mode, 'getOrCreateParserForLanguage', (getParser) => (language) => {
        attach();
        return getParser(language);
    }));
    return subscriptions;
}
function refresh(mode) {
    mode.rootLanguageLayer?._populateInjections?.(mode.buffer.getRange(), null);
}
