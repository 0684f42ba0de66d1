"use strict";
Object.defineProperty(exports, "__esModule", { value: true });
exports.Preview = void 0;
exports.parseFirstLines = parseFirstLines;
const atom_1 = require("atom");
const scan_1 = require("../../syntax/scan");
const survey_1 = require("../../syntax/survey");
const text_1 = require("../../syntax/text");
const positions_1 = require("../positions");
const layers_1 = require("./layers");
const slices_1 = require("./slices");
const LONGEST = 30_000;
const REST_OF_LINE = 1_000;
const ONE_FRAME = 16;
function parseFirstLines(mode, end) {
    if (end > LONGEST)
        return null;
    const read = mode.buffer.getTextInRange((0, positions_1.rangeOfSpan)(mode.buffer, { start: 0, end: end + REST_OF_LINE }));
    let text = `${read.slice(0, (0, text_1.lineEnd)(read, end))}\n`;
    const { pair: innermost, literal } = new survey_1.Survey(text, [text.length]).at(text.length);
    if (literal?.kind === 'string')
        text += '"';
    for (let pair = innermost; pair; pair = pair.parent)
        text += scan_1.CLOSER_OF.get(text.charAt(pair.open));
    const parser = mode.getOrCreateParserForLanguage((0, layers_1.languageOf)(mode));
    const tree = parser.parse(text);
    layers_1.previews.add(tree);
    return tree;
}
class Preview {
    constructor(layer, file, looks, onDone) {
        this.layer = layer;
        this.file = file;
        this.onDone = onDone;
        this.jobs = new atom_1.CompositeDisposable();
        this.firstTree = new Promise((resolve) => (this.resolve = resolve));
        const finish = () => {
            this.jobs.dispose();
            onDone();
            this.handOver(file.parse(null));
            looks.readAhead();
        };
        const scan = (isTimeUp) => {
            const isDone = file.prepare(isTimeUp);
            if (isDone)
                this.jobs.add((0, slices_1.inNextTask)(finish));
            return isDone;
        };
        this.jobs.add((0, slices_1.inNextTask)(() => this.show()), layer.buffer.onWillChange(() => void this.show()), (0, slices_1.inSlicesAfter)(ONE_FRAME, scan));
        looks.readAhead();
    }
    interrupt() {
        const shown = this.show();
        this.jobs.dispose();
        this.onDone();
        const copy = shown.copy();
        if (layers_1.previews.has(shown))
            layers_1.previews.add(copy);
        this.handOver(copy);
    }
    dispose() {
        this.jobs.dispose();
    }
    show() {
        if (this.layer.tree)
            return this.layer.tree;
        const tree = (this.layer.tree = this.file.parse(null));
        this.file.redraw();
        return tree;
    }
    handOver(tree) {
        if (this.layer.tree)
            this.layer.temporaryTrees?.push(this.layer.tree);
        this.resolve(tree);
    }
}
exports.Preview = Preview;
