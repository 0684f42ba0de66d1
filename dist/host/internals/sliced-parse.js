"use strict";
Object.defineProperty(exports, "__esModule", { value: true });
exports.SlicedParse = void 0;
const SLICE_MILLISECONDS = 5;
const queue = new Set();
let isScheduled = false;
function schedule() {
    if (isScheduled || queue.size === 0)
        return;
    isScheduled = true;
    setImmediate(() => {
        isScheduled = false;
        const [first] = queue;
        first?.advance(SLICE_MILLISECONDS);
        schedule();
    });
}
class SlicedParse {
    parser;
    text;
    onDone;
    edits = [];
    constructor(parser, text, onDone) {
        this.parser = parser;
        this.text = text;
        this.onDone = onDone;
        queue.add(this);
        schedule();
    }
    advance(milliseconds) {
        const deadline = performance.now() + milliseconds;
        const tree = this.parser.parse(this.text, null, { progressCallback: () => performance.now() > deadline });
        if (!tree)
            return;
        this.dispose();
        for (const edit of this.edits)
            tree.edit(edit);
        this.onDone(tree);
    }
    dispose() {
        if (queue.delete(this))
            this.parser.delete();
    }
}
exports.SlicedParse = SlicedParse;
