"use strict";
Object.defineProperty(exports, "__esModule", { value: true });
exports.Looks = void 0;
const atom_1 = require("atom");
const limits_1 = require("../../limits");
const plan_1 = require("../../editing/plan");
const spans_1 = require("../../syntax/spans");
const text_1 = require("../../syntax/text");
const positions_1 = require("../positions");
const direct_rows_1 = require("./direct-rows");
const highlight_iterator_1 = require("./highlight-iterator");
const override_1 = require("./override");
const slices_1 = require("./slices");
const stale_rows_1 = require("./stale-rows");
const FEATURE = 'highlighting on demand';
const KEPT = 6;
const PADDING = 500;
const FIRST_SCREEN = { start: 0, end: 4_000 };
const READINGS_AHEAD = 4;
const LONGEST = 2 * limits_1.LIMITS.lineLength;
class Looks {
    constructor(mode) {
        this.mode = mode;
        this.furthest = FIRST_SCREEN.end;
        this.hasForgotten = false;
        this.recent = [FIRST_SCREEN];
        this.emitter = new atom_1.Emitter();
        const { buffer } = mode;
        const stale = new stale_rows_1.StaleRows();
        this.direct = new direct_rows_1.DirectRows(mode);
        this.hooks = new atom_1.CompositeDisposable(mode.onDidChangeHighlighting((range) => {
            stale.add(range);
            this.direct.forget();
        }), (0, override_1.override)(FEATURE, mode, 'buildHighlightIterator', (build) => () => {
            return new highlight_iterator_1.ChunkedIterator(buffer, this.direct, build, (span) => this.add(span), (row) => stale.takeFrom(row));
        }), (0, override_1.override)(FEATURE, mode, 'bufferDidChange', (didChange) => (change) => {
            const start = buffer.characterIndexForPosition(change.newRange.start);
            this.follow({ start, end: start + change.oldText.length, text: change.newText });
            didChange(change);
        }));
    }
    get spans() {
        return (0, spans_1.merged)(this.recent);
    }
    add(span) {
        const known = this.recent.find((look) => (0, text_1.contains)(look, span));
        const look = known ?? (0, spans_1.padded)(span, PADDING);
        this.recent = [look, ...this.recent.filter((other) => !(0, text_1.contains)(look, other))];
        if (known)
            return;
        this.direct.forget();
        if (this.recent.splice(KEPT).length > 0)
            this.hasForgotten = true;
        this.furthest = Math.max(this.furthest, look.end);
        this.emitter.emit('look', look);
    }
    readAhead() {
        const step = () => this.direct.readAhead((0, positions_1.rangeOfSpan)(this.mode.buffer, this.recent[0] ?? FIRST_SCREEN));
        for (let count = 0; count < READINGS_AHEAD; count++)
            this.hooks.add((0, slices_1.inNextTask)(step));
    }
    onDidLookElsewhere(callback) {
        return this.emitter.on('look', callback);
    }
    onDidEdit(callback) {
        return this.emitter.on('edit', callback);
    }
    dispose() {
        this.hooks.dispose();
        this.emitter.dispose();
    }
    follow(edit) {
        this.direct.forget();
        this.furthest = (0, plan_1.mapOffset)(this.furthest, [edit], 'after');
        this.recent = this.recent.map((look) => {
            const [start, end] = [(0, plan_1.mapOffset)(look.start, [edit]), (0, plan_1.mapOffset)(look.end, [edit], 'after')];
            if (end - start > LONGEST)
                this.hasForgotten = true;
            return { start, end: Math.min(end, start + LONGEST) };
        });
        this.emitter.emit('edit', edit);
    }
}
exports.Looks = Looks;
