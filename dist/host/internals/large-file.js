"use strict";
Object.defineProperty(exports, "__esModule", { value: true });
exports.LargeFile = exports.largeFiles = void 0;
const limits_1 = require("../../limits");
const outline_1 = require("../../outline");
const text_1 = require("../../syntax/text");
const grammars_1 = require("../grammars");
const notices_1 = require("../notices");
const layers_1 = require("./layers");
const queries_1 = require("./queries");
const sliced_parse_1 = require("./sliced-parse");
exports.largeFiles = new WeakMap();
const lengthInTrees = () => [...grammars_1.ownModes]
    .filter((mode) => exports.largeFiles.get(mode)?.isWholeOrGrowing)
    .reduce((sum, { buffer }) => sum + buffer.getLength(), 0);
class LargeFile {
    mode;
    looks;
    hasHoles;
    current = null;
    growth = null;
    constructor(mode, looks) {
        this.mode = mode;
        this.looks = looks;
        this.hasHoles = !mode.rootLanguageLayer?.tree && mode.buffer.getLength() > limits_1.LIMITS.parsedAtOnce;
    }
    get canBeWhole() {
        return this.mode.buffer.getLength() <= limits_1.LIMITS.wholeTree;
    }
    get isPartial() {
        return this.hasHoles || !this.canBeWhole;
    }
    get isWholeOrGrowing() {
        return !this.isPartial || this.growth !== null;
    }
    get outline() {
        return (this.current ??= new outline_1.Outline(this.mode.buffer.getText()));
    }
    parse(old) {
        const length = this.mode.buffer.getLength();
        if (length > limits_1.LIMITS.fileSize)
            return (0, layers_1.parseWithout)(this.mode, null, [{ start: 0, end: length }]);
        if (!this.growth && this.canBeWhole && lengthInTrees() + length <= limits_1.LIMITS.allTrees)
            this.grow();
        const tree = (0, layers_1.parseWithout)(this.mode, old, this.outline.holesForScreen(this.looks.spans));
        queries_1.completers.set(tree, () => this.complete());
        return tree;
    }
    didLookElsewhere() {
        const old = this.mode.rootLanguageLayer?.tree;
        if (old && this.isPartial)
            (0, layers_1.installTree)(this.mode, this.parse(old));
    }
    didEdit(edit) {
        const { buffer } = this.mode;
        const length = buffer.getLength();
        if (edit.text.length > limits_1.LIMITS.parsedAtOnce || !this.canBeWhole) {
            this.looks.hasForgotten ||= !this.hasHoles;
            this.hasHoles = true;
            this.dispose();
        }
        const { current } = this;
        if (!current)
            return;
        const isAfterLoneCr = current.text[edit.start] === '\r' && current.text[edit.start + 1] !== '\n';
        if (isAfterLoneCr || length > limits_1.LIMITS.fileSize) {
            this.current = null;
            return this.dispose();
        }
        this.growth?.edits.push(this.treeEdit(current.text, edit));
        current.edit(edit);
        if ('cachedText' in buffer && current.text.length === length)
            buffer.cachedText = current.text;
    }
    complete() {
        if (!this.canBeWhole)
            (0, notices_1.noteLimit)(this.mode.buffer, 'wholeTree');
        else if (this.hasHoles)
            this.grow()?.advance(Infinity);
        return this.isPartial ? null : (this.mode.rootLanguageLayer?.tree ?? null);
    }
    dispose() {
        this.growth?.dispose();
        this.growth = null;
    }
    grow() {
        const { mode } = this;
        const language = mode.grammar?.getLanguageSync();
        if (this.growth || !language)
            return this.growth;
        const parser = new (mode.getOrCreateParserForLanguage(language).constructor)();
        return (this.growth = new sliced_parse_1.SlicedParse(parser.setLanguage(language), this.outline.text, (tree) => {
            [this.hasHoles, this.current, this.growth] = [false, null, null];
            (0, layers_1.installTree)(mode, (0, layers_1.parseWhole)(mode, tree));
            tree.delete();
        }));
    }
    treeEdit(before, edit) {
        const startPosition = this.mode.buffer.positionForCharacterIndex(edit.start);
        const endOf = (text) => (0, text_1.pointAt)(text, text.length, 0, startPosition);
        return {
            startIndex: edit.start,
            oldEndIndex: edit.end,
            newEndIndex: edit.start + edit.text.length,
            startPosition,
            oldEndPosition: endOf((0, text_1.textOf)(before, edit)),
            newEndPosition: endOf(edit.text),
        };
    }
}
exports.LargeFile = LargeFile;
