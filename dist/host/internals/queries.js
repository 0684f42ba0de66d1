"use strict";
Object.defineProperty(exports, "__esModule", { value: true });
exports.refineQueries = refineQueries;
exports.shareQuerySubscription = shareQuerySubscription;
const atom_1 = require("atom");
const grammars_1 = require("../grammars");
const override_1 = require("./override");
const types_1 = require("./types");
const FEATURE = 'highlighting by position';
function refineQueries(grammar, refine) {
    const subscriptions = new atom_1.CompositeDisposable();
    const refined = new WeakSet();
    const refineOnce = (type, query) => {
        if (refined.has(query) || subscriptions.disposed)
            return query;
        refined.add(query);
        subscriptions.add((0, override_1.override)(FEATURE, query, 'captures', (captures) => refine(type, captures)));
        return query;
    };
    grammar.queryCache?.forEach((query, type) => refineOnce(type, query));
    subscriptions.add((0, override_1.override)(FEATURE, grammar, 'getQuery', (get) => async (type) => refineOnce(type, await get(type))));
    return subscriptions;
}
function shareQuerySubscription(grammar) {
    const reload = ({ queryType }) => {
        for (const mode of (0, grammars_1.openBuffers)().map(types_1.modeOf)) {
            const layers = 'getAllLanguageLayers' in mode ? mode.getAllLanguageLayers() : [];
            for (const layer of layers)
                if (layer?.grammar === grammar)
                    void layer.reloadGrammarQuery?.(queryType);
        }
    };
    return new atom_1.CompositeDisposable(grammar.onDidChangeQuery(reload), (0, override_1.override)(FEATURE, grammar, 'onDidChangeQuery', (subscribe) => (callback) => String(callback).includes('reloadGrammarQuery') ? new atom_1.Disposable() : subscribe(callback)));
}
