"use strict";
Object.defineProperty(exports, "__esModule", { value: true });
exports.parseWhole = exports.previews = exports.languageOf = void 0;
exports.parseWithout = parseWithout;
exports.outlastingMode = outlastingMode;
exports.installTree = installTree;
const text_1 = require("../../syntax/text");
const positions_1 = require("../positions");
const RETIRED_TREES = 8;
const ORIGIN = { row: 0, column: 0 };
const NO_EDIT = {
    ...{ startIndex: 0, oldEndIndex: 0, newEndIndex: 0 },
    ...{ startPosition: ORIGIN, oldEndPosition: ORIGIN, newEndPosition: ORIGIN },
};
const languageOf = (mode) => mode.grammar?.getLanguageSync();
exports.languageOf = languageOf;
exports.previews = new WeakSet();
function parseWithout(mode, old, holes) {
    const { buffer } = mode;
    const parts = (0, text_1.subtract)({ start: 0, end: buffer.getLength() }, holes);
    const ranges = (parts.length > 0 ? parts : [(0, text_1.caret)(0)]).map((part) => {
        const { start, end } = (0, positions_1.rangeOfSpan)(buffer, part);
        return { startIndex: part.start, endIndex: part.end, startPosition: start, endPosition: end };
    });
    return mode.parse((0, exports.languageOf)(mode), old && exports.previews.has(old) ? null : old, ranges);
}
const parseWhole = (mode, old) => mode.parse((0, exports.languageOf)(mode), old, null);
exports.parseWhole = parseWhole;
function outlastingMode(mode, parse) {
    const parser = mode.getOrCreateParserForLanguage((0, exports.languageOf)(mode));
    const result = parse();
    if (!('then' in result))
        return result;
    let isClosed = false;
    parser.delete = () => void (isClosed = true);
    return result.then((tree) => {
        Reflect.deleteProperty(parser, 'delete');
        if (!isClosed)
            return tree;
        parser.delete();
        tree.delete();
        return new Promise(() => undefined);
    });
}
function installTree(mode, tree) {
    const layer = mode.rootLanguageLayer;
    if (!layer?.tree)
        return tree.delete();
    const { tree: previous, temporaryTrees = [] } = layer;
    layer.tree = tree;
    layer.foldResolver?.reset?.();
    if (layer.currentParsePromise && previous.rootNode.hasChanges)
        tree.edit(NO_EDIT);
    if (previous === layer.lastSyntaxTree) {
        if (previous.rootNode.hasChanges)
            return;
        layer.lastSyntaxTree = tree;
    }
    if (temporaryTrees.push(previous) > RETIRED_TREES)
        temporaryTrees.shift()?.delete();
}
