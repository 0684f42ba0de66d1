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
const lazy_injections_1 = require("./lazy-injections");
const looks_1 = require("./looks");
const override_1 = require("./override");
const partial_trees_1 = require("./partial-trees");
const queries_1 = require("./queries");
const FEATURE = 'the refreshing of injections';
function widenUpdates(mode, layer, looks, populator, recoloured) {
    const { buffer } = mode;
    const subscriptions = new atom_1.CompositeDisposable();
    const widen = (populate) => {
        const injections = new lazy_injections_1.LazyInjections(mode, layer, looks, populator, (range) => populate(range, null));
        subscriptions.add(injections);
        return (changed) => {
            if (!layer.tree)
                return undefined;
            const source = (0, nodes_1.sourceOf)(layer.tree);
            const edited = (0, positions_1.spanOfRange)(buffer, changed);
            const span = (0, text_1.union)((0, dependents_1.dependentsOf)(source, edited, populator.reach), (0, dependents_1.dependentsOf)(source, { start: edited.end, end: edited.end }, populator.reach));
            const { start, end } = (0, positions_1.rangeOfSpan)(buffer, span);
            const range = new atom_1.Range(start, new atom_1.Point(end.row, end.column + 1));
            layer.foldResolver?.reset?.();
            mode.emitRangeUpdate(range);
            for (const more of recoloured?.(source, edited) ?? [])
                if (!(0, text_1.contains)(span, more))
                    mode.emitRangeUpdate((0, positions_1.rangeOfSpan)(buffer, more));
            for (const { row } of [start, end])
                mode.emitFoldUpdate(new atom_1.Range([Math.max(0, row - 1), 0], [row + 2, 0]));
            if (source.root.hasChanges)
                layer.editedRange = layer.editedRange?.union(range) ?? range.copy();
            if ((0, long_lines_1.longLinesOf)(layer.tree).length > 0)
                (0, notices_1.noteLimit)(buffer, 'lineLength');
            return injections.update(source, span);
        };
    };
    if ((0, override_1.has)(FEATURE, mode, 'emitRangeUpdate', 'emitFoldUpdate'))
        subscriptions.add((0, override_1.override)(FEATURE, layer, '_populateInjections', widen));
    return subscriptions;
}
function endEarlyTransaction(mode, looks) {
    const watcher = looks.onDidEdit(() => {
        watcher.dispose();
        const end = () => mode.bufferDidFinishTransaction?.({ changes: [] });
        if (!mode.tokenized)
            mode.ready.then(end, () => undefined);
    });
    return watcher;
}
function keepFresh(mode, populator, recoloured) {
    const looks = new looks_1.Looks(mode);
    const subscriptions = new atom_1.CompositeDisposable(looks, (0, partial_trees_1.parseInPart)(mode, looks), endEarlyTransaction(mode, looks), (0, override_1.override)(FEATURE, mode, 'grammarForLanguageString', () => grammars_1.grammarForLanguage), (0, override_1.override)(FEATURE, mode, 'prefillFoldCache', () => () => undefined));
    let isAttached = false;
    const attach = () => {
        const layer = mode.rootLanguageLayer;
        if (isAttached || !layer)
            return;
        isAttached = true;
        (0, queries_1.followQueries)(layer);
        subscriptions.add(widenUpdates(mode, layer, looks, populator, recoloured));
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
