"use strict";
Object.defineProperty(exports, "__esModule", { value: true });
exports.withInjectedRoot = exports.withWholeSource = exports.canParse = void 0;
exports.modeOfTree = modeOfTree;
exports.withSource = withSource;
exports.liveTrees = liveTrees;
exports.withSourceOfText = withSourceOfText;
const holes_1 = require("../../syntax/holes");
const nodes_1 = require("../../syntax/nodes");
const grammars_1 = require("../grammars");
const notices_1 = require("../notices");
const positions_1 = require("../positions");
const types_1 = require("./types");
function withParsed(mode, grammar, old, ranges, use) {
    const language = grammar.getLanguageSync();
    if (!language)
        return undefined;
    if (typeof mode.parse !== 'function') {
        (0, notices_1.warnOfMissingApi)('editing by forms', 'parse');
        return undefined;
    }
    const tree = mode.parse(language, old, ranges);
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
function withSource(buffer, use) {
    const mode = (0, types_1.modeOf)(buffer);
    if (!(0, grammars_1.isOwnClojure)(mode.grammar))
        return undefined;
    const tree = mode.rootLanguageLayer?.tree ?? null;
    if (tree && !tree.rootNode.hasChanges)
        return use((0, nodes_1.sourceOf)(tree));
    return withParsed(mode, mode.grammar, tree, null, (current) => use((0, nodes_1.sourceOf)(current)));
}
const withWholeSource = (buffer, use) => withSource(buffer, (source) => {
    (0, holes_1.requireParsed)(source.root, 0, source.text.length);
    return use(source);
});
exports.withWholeSource = withWholeSource;
const withInjectedRoot = (buffer, grammar, ranges, use) => withParsed((0, types_1.modeOf)(buffer), grammar, null, ranges, (tree) => use(tree.rootNode));
exports.withInjectedRoot = withInjectedRoot;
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
    try {
        return tree ? use({ root: tree.rootNode, text }) : undefined;
    }
    finally {
        tree?.delete();
    }
}
