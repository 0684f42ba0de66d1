"use strict";
Object.defineProperty(exports, "__esModule", { value: true });
exports.isPaintable = void 0;
exports.layerOf = layerOf;
exports.paint = paint;
const atom_1 = require("atom");
const injected_1 = require("../../highlighting/injected");
const find_1 = require("../../injections/find");
const nodes_1 = require("../../syntax/nodes");
const grammars_1 = require("../grammars");
const LONGEST = 2_000;
function brushFor(mode, { host, language: name, ranges }) {
    const [range] = ranges;
    if (!range || ranges.length > 1 || range.endIndex - range.startIndex > LONGEST)
        return null;
    const grammar = (0, grammars_1.grammarForLanguage)(name);
    if (!grammar || !(0, grammars_1.isOwn)(grammar) || [grammars_1.CLOJURE, grammars_1.EDN].includes(grammar.scopeName))
        return null;
    const [language, query] = [grammar.getLanguageSync(), grammar.queryCache?.get('highlightsQuery')];
    const canParse = typeof mode.getOrCreateParserForLanguage === 'function';
    return language && query && canParse && (0, nodes_1.kindOf)(host) === 'content'
        ? { grammar, language, query, range }
        : null;
}
const isPaintable = (mode, injection) => brushFor(mode, injection) !== null;
exports.isPaintable = isPaintable;
function layerOf(mode, { host, language }) {
    const intersectsRange = new atom_1.Range(host.startPosition, host.endPosition);
    const markers = mode.injectionsMarkerLayer?.findMarkers({ intersectsRange }) ?? [];
    const wanted = markers.length > 0 && (0, grammars_1.grammarForLanguage)(language);
    return markers
        .map(({ languageLayer }) => languageLayer)
        .find(({ grammar }) => grammar === wanted);
}
function paint(mode, text, injection) {
    const brush = layerOf(mode, injection)?.tree ? null : brushFor(mode, injection);
    if (!brush)
        return [];
    const { grammar, language, query, range } = brush;
    const read = (index) => text.slice(index, range.endIndex);
    const tree = mode
        .getOrCreateParserForLanguage(language)
        .parse(read, null, { includedRanges: [range] });
    try {
        const scope = (0, find_1.languageScopeFor)(grammar.scopeName);
        const captures = (0, injected_1.settle)(query.captures(tree.rootNode));
        return scope ? [{ name: scope, node: range }, ...captures] : captures;
    }
    finally {
        tree.delete();
    }
}
