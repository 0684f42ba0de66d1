"use strict";
Object.defineProperty(exports, "__esModule", { value: true });
exports.clipped = exports.padded = exports.lengthOf = void 0;
exports.merged = merged;
const lengthOf = (spans) => spans.reduce((sum, { start, end }) => sum + end - start, 0);
exports.lengthOf = lengthOf;
const touches = (a, b) => a.start <= b.end && b.start <= a.end;
const padded = ({ start, end }, by) => ({
    start: Math.max(0, start - by),
    end: end + by,
});
exports.padded = padded;
function merged(spans) {
    const joined = [];
    for (const { start, end } of spans.toSorted((a, b) => a.start - b.start)) {
        const last = joined.at(-1);
        if (last && start <= last.end)
            last.end = Math.max(last.end, end);
        else
            joined.push({ start, end });
    }
    return joined;
}
const clipped = (spans, outer) => spans
    .filter((span) => touches(span, outer))
    .map(({ start, end }) => ({ start: Math.max(start, outer.start), end: Math.min(end, outer.end) }));
exports.clipped = clipped;
