"use strict";
Object.defineProperty(exports, "__esModule", { value: true });
exports.Looks = void 0;
const atom_1 = require("atom");
const limits_1 = require("../../limits");
const plan_1 = require("../../editing/plan");
const spans_1 = require("../../syntax/spans");
const text_1 = require("../../syntax/text");
const highlight_iterator_1 = require("./highlight-iterator");
const override_1 = require("./override");
const stale_rows_1 = require("./stale-rows");
const FEATURE = 'highlighting on demand';
const KEPT = 6;
const PADDING = 500;
const FIRST_SCREEN = { start: 0, end: 4_000 };
const LONGEST = 2 * limits_1.LIMITS.lineLength;
class Looks {
    furthest = FIRST_SCREEN.end;
    hasForgotten = false;
    recent = [FIRST_SCREEN];
    emitter = new atom_1.Emitter();
    hooks;
    constructor(mode) {
        const { buffer } = mode;
        const stale = new stale_rows_1.StaleRows();
        this.hooks = new atom_1.CompositeDisposable(mode.onDidChangeHighlighting((range) => stale.add(range)), (0, override_1.override)(FEATURE, mode, 'buildHighlightIterator', (build) => () => {
            return new highlight_iterator_1.ChunkedIterator(mode, build, (span) => this.add(span), (row) => stale.takeFrom(row));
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
        if (this.recent.splice(KEPT).length > 0)
            this.hasForgotten = true;
        this.furthest = Math.max(this.furthest, look.end);
        this.emitter.emit('look', look);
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
