"use strict";
Object.defineProperty(exports, "__esModule", { value: true });
exports.LargeFile = exports.largeFiles = void 0;
const limits_1 = require("../../limits");
const outline_1 = require("../../outline");
const grammars_1 = require("../grammars");
const notices_1 = require("../notices");
const positions_1 = require("../positions");
const layers_1 = require("./layers");
const preview_1 = require("./preview");
const queries_1 = require("./queries");
const whole_parse_1 = require("./whole-parse");
const READ_AT_ONCE = 500_000;
exports.largeFiles = new WeakMap();
const lengthInTrees = () => [...grammars_1.ownModes]
    .filter((mode) => exports.largeFiles.get(mode)?.isWholeOrGrowing)
    .reduce((sum, { buffer }) => sum + buffer.getLength(), 0);
class LargeFile {
    constructor(mode, looks) {
        this.mode = mode;
        this.looks = looks;
        this.current = null;
        this.read = '';
        this.growth = null;
        this.preview = null;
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
    prepare(isTimeUp) {
        const { buffer } = this.mode;
        while (!this.current && this.read.length < buffer.getLength()) {
            if (isTimeUp())
                return false;
            const start = this.read.length;
            this.read += buffer.getTextInRange((0, positions_1.rangeOfSpan)(buffer, { start, end: start + READ_AT_ONCE }));
        }
        if (!this.current && 'cachedText' in buffer)
            buffer.cachedText = this.read;
        this.read = '';
        return this.outline.prepare(isTimeUp);
    }
    parse(old) {
        const { mode, looks } = this;
        const length = mode.buffer.getLength();
        if (length > limits_1.LIMITS.fileSize)
            return (0, layers_1.parseWithout)(mode, null, [{ start: 0, end: length }]);
        const mayGrow = !this.preview && !this.growth && this.canBeWhole;
        if (mayGrow && lengthInTrees() + length <= limits_1.LIMITS.allTrees)
            this.grow();
        const tree = (this.preview && (0, preview_1.parseFirstLines)(mode, looks.furthest)) ??
            (0, layers_1.parseWithout)(mode, old, this.outline.holesForScreen(looks.spans));
        queries_1.completers.set(tree, () => this.complete());
        return tree;
    }
    update(old) {
        const { mode, looks } = this;
        const layer = mode.rootLanguageLayer;
        if (layer && !old) {
            this.preview = new preview_1.Preview(layer, this, looks, () => (this.preview = null));
            return this.preview.firstTree;
        }
        if (looks.hasForgotten)
            this.redraw();
        return this.preview?.firstTree ?? this.parse(old);
    }
    redraw() {
        this.looks.hasForgotten = false;
        this.mode.emitRangeUpdate(this.mode.buffer.getRange());
    }
    didLookElsewhere() {
        const old = this.mode.rootLanguageLayer?.tree;
        if (old && this.isPartial)
            (0, layers_1.installTree)(this.mode, this.parse(old));
    }
    didEdit(edit) {
        const { buffer } = this.mode;
        const { current } = this;
        this.read = '';
        this.preview?.interrupt();
        if (edit.text.length > limits_1.LIMITS.parsedAtOnce || !this.canBeWhole) {
            this.looks.hasForgotten ||= !this.hasHoles;
            this.hasHoles = true;
            this.stopGrowing();
        }
        if (!current)
            return;
        const isAfterLoneCr = current.text[edit.start] === '\r' && current.text[edit.start + 1] !== '\n';
        if (isAfterLoneCr || buffer.getLength() > limits_1.LIMITS.fileSize) {
            this.current = null;
            return this.stopGrowing();
        }
        this.growth?.didEdit(current.text, edit);
        current.edit(edit);
        if (current.text.length !== buffer.getLength())
            this.current = null;
        else if ('cachedText' in buffer)
            buffer.cachedText = current.text;
    }
    complete() {
        this.preview?.show();
        if (!this.canBeWhole)
            (0, notices_1.noteLimit)(this.mode.buffer, 'wholeTree');
        else if (this.hasHoles)
            (this.growth ?? this.grow()).finish();
        return this.isPartial ? null : (this.mode.rootLanguageLayer?.tree ?? null);
    }
    dispose() {
        this.preview?.dispose();
        this.stopGrowing();
    }
    grow() {
        return (this.growth = new whole_parse_1.WholeParse(this.mode, (tree) => {
            [this.hasHoles, this.current, this.growth] = [false, null, null];
            (0, layers_1.installTree)(this.mode, (0, layers_1.parseWhole)(this.mode, tree));
            tree.delete();
            this.preview?.interrupt();
        }));
    }
    stopGrowing() {
        this.growth?.dispose();
        this.growth = null;
    }
}
exports.LargeFile = LargeFile;
