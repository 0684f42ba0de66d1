"use strict";
Object.defineProperty(exports, "__esModule", { value: true });
exports.withWholeSource = exports.canParse = void 0;
exports.modeOfTree = modeOfTree;
exports.stretchesAwayFrom = stretchesAwayFrom;
exports.withSource = withSource;
exports.withInjectedRoot = withInjectedRoot;
exports.liveTrees = liveTrees;
exports.withSourceOfText = withSourceOfText;
const limits_1 = require("../../limits");
const outline_1 = require("../../outline");
const holes_1 = require("../../syntax/holes");
const nodes_1 = require("../../syntax/nodes");
const spans_1 = require("../../syntax/spans");
const text_1 = require("../../syntax/text");
const grammars_1 = require("../grammars");
const positions_1 = require("../positions");
const large_file_1 = require("./large-file");
const layers_1 = require("./layers");
const override_1 = require("./override");
const types_1 = require("./types");
const FEATURE = 'editing by forms';
const FIRST_PADDING = 1_000;
function withTree(tree, use) {
    try {
        return use(tree);
    }
    finally {
        tree.delete();
    }
}
function modeOfTree(tree) {
    for (const mode of grammars_1.ownModes)
        if (mode.rootLanguageLayer?.tree === tree)
            return mode;
    return undefined;
}
const canParse = (buffer) => Boolean((0, types_1.modeOf)(buffer).grammar?.getLanguageSync());
exports.canParse = canParse;
function stretchesAwayFrom(buffer, offsets) {
    const file = large_file_1.largeFiles.get((0, types_1.modeOf)(buffer));
    return file?.isPartial ? file.outline.holesFor(offsets.map(text_1.caret)) : [];
}
function endsOfSelections(buffer) {
    const spans = [];
    (0, grammars_1.observeEditors)((editor) => void (editor.getBuffer() === buffer && spans.push(...(0, positions_1.selectedSpans)(editor)))).dispose();
    return spans.flatMap(({ start, end }) => [(0, text_1.caret)(start), (0, text_1.caret)(end)]);
}
function withPartialSource(mode, use) {
    const { buffer } = mode;
    const file = large_file_1.largeFiles.get(mode);
    if (buffer.getLength() > limits_1.LIMITS.fileSize)
        return undefined;
    const outline = file?.isPartial ? file.outline : new outline_1.Outline(buffer.getText());
    const wanted = endsOfSelections(buffer);
    for (let padding = FIRST_PADDING;; padding *= 2) {
        const holes = outline.holesFor(wanted);
        const length = outline.text.length - (0, spans_1.lengthOf)(holes);
        if (file?.isPartial && length > (file.canBeWhole ? limits_1.LIMITS.parsedAtOnce : limits_1.LIMITS.wholeTree))
            return file.complete() ? withSource(buffer, use) : undefined;
        try {
            return withTree((0, layers_1.parseWithout)(mode, mode.rootLanguageLayer?.tree ?? null, holes), (tree) => {
                (0, holes_1.guardHoles)(tree, holes);
                return use((0, nodes_1.sourceOf)(tree));
            });
        }
        catch (error) {
            if (!(error instanceof holes_1.Unparsed))
                throw error;
            wanted.push((0, spans_1.padded)(error.span, padding));
        }
    }
}
function withSource(buffer, use) {
    const mode = (0, types_1.modeOf)(buffer);
    if (!(0, grammars_1.isOwnClojure)(mode.grammar) || !(0, exports.canParse)(buffer))
        return undefined;
    const tree = large_file_1.largeFiles.get(mode)?.isPartial ? null : mode.rootLanguageLayer?.tree;
    if (tree && !tree.rootNode.hasChanges)
        return use((0, nodes_1.sourceOf)(tree));
    if (!(0, override_1.has)(FEATURE, mode, 'parse'))
        return undefined;
    if (!tree)
        return withPartialSource(mode, use);
    const current = (0, layers_1.parseWhole)(mode, tree);
    (0, layers_1.installTree)(mode, current);
    return use((0, nodes_1.sourceOf)(current));
}
const withWholeSource = (buffer, use) => withSource(buffer, (source) => {
    (0, holes_1.requireParsed)(source.root, 0, source.text.length);
    return use(source);
});
exports.withWholeSource = withWholeSource;
function withInjectedRoot(buffer, grammar, ranges, use) {
    const [mode, language] = [(0, types_1.modeOf)(buffer), grammar.getLanguageSync()];
    if (!language || !(0, override_1.has)(FEATURE, mode, 'parse'))
        return undefined;
    return withTree(mode.parse(language, null, ranges), (tree) => use(tree.rootNode));
}
function liveTrees(buffer) {
    return ((0, types_1.modeOf)(buffer).getAllLanguageLayers?.() ?? []).flatMap((layer) => {
        if (!layer?.tree)
            return [];
        const { grammar, depth, tree } = layer;
        return { grammar, depth, extent: (0, positions_1.spanOfRange)(buffer, layer.getExtent()), root: tree.rootNode };
    });
}
function withSourceOfText(buffer, text, use) {
    const mode = (0, types_1.modeOf)(buffer);
    const language = mode.grammar?.getLanguageSync();
    const parser = language && mode.getOrCreateParserForLanguage?.(language);
    const tree = parser?.parse(text);
    return tree ? withTree(tree, ({ rootNode }) => use({ root: rootNode, text })) : undefined;
}
