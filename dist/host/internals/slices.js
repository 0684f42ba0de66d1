"use strict";
Object.defineProperty(exports, "__esModule", { value: true });
exports.inSlices = inSlices;
exports.inSlicesAfter = inSlicesAfter;
exports.inNextTask = inNextTask;
const atom_1 = require("atom");
const SLICE_MILLISECONDS = 5;
const queue = new Set();
let isScheduled = false;
function schedule() {
    if (isScheduled || queue.size === 0)
        return;
    isScheduled = true;
    setImmediate(() => {
        isScheduled = false;
        schedule();
        const [step] = queue;
        const deadline = performance.now() + SLICE_MILLISECONDS;
        if (step?.(() => performance.now() > deadline))
            queue.delete(step);
    });
}
function inSlices(step) {
    queue.add(step);
    schedule();
    return new atom_1.Disposable(() => queue.delete(step));
}
function inSlicesAfter(milliseconds, step) {
    const timer = setTimeout(() => inSlices(step), milliseconds);
    return new atom_1.Disposable(() => {
        clearTimeout(timer);
        queue.delete(step);
    });
}
function inNextTask(job) {
    const task = setImmediate(job);
    return new atom_1.Disposable(() => clearImmediate(task));
}
