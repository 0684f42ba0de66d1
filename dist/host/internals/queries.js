"use strict";
Object.defineProperty(exports, "__esModule", { value: true });
exports.completers = void 0;
exports.refineQueries = refineQueries;
exports.followQueries = followQueries;
const atom_1 = require("atom");
const override_1 = require("./override");
const FEATURE = 'highlighting by position';
const FREEING = 'the freeing of closed files';
exports.completers = new WeakMap();
function overWholeFile(type, captures) {
    if (type !== 'tagsQuery' && type !== 'foldsQuery')
        return captures;
    return (root, options) => {
        const { startPosition = root.startPosition, endPosition = root.endPosition } = options ?? {};
        const isWhole = atom_1.Range.fromObject([startPosition, endPosition]).containsRange([
            root.startPosition,
            root.endPosition,
        ]);
        const complete = isWhole && exports.completers.get(root.tree);
        if (!complete)
            return captures(root, options);
        const whole = complete();
        return whole ? captures(whole.rootNode, options) : [];
    };
}
function refineQueries(grammar, refine) {
    const subscriptions = new atom_1.CompositeDisposable();
    const refined = new WeakSet();
    const refineOnce = (type, query) => {
        if (refined.has(query) || subscriptions.disposed)
            return query;
        refined.add(query);
        subscriptions.add((0, override_1.override)(FEATURE, query, 'captures', (captures) => overWholeFile(type, refine(type, captures))));
        return query;
    };
    grammar.queryCache?.forEach((query, type) => refineOnce(type, query));
    subscriptions.add((0, override_1.override)(FEATURE, grammar, 'getQuery', (get) => async (type) => refineOnce(type, await get(type))));
    return subscriptions;
}
const following = new WeakSet();
function followQueries(layer) {
    if (following.has(layer))
        return;
    following.add(layer);
    if (!(0, override_1.has)(FREEING, layer, 'reloadGrammarQuery'))
        return;
    (0, override_1.override)(FREEING, layer, 'observeQueryChanges', () => () => {
        if (layer.destroyed)
            return;
        layer.subscriptions?.add(layer.grammar.onDidChangeQuery(({ queryType }) => void layer.reloadGrammarQuery(queryType)));
    });
}
