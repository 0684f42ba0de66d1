"use strict";
Object.defineProperty(exports, "__esModule", { value: true });
exports.holesAround = holesAround;
exports.withoutFarMistakes = withoutFarMistakes;
const limits_1 = require("../limits");
const spans_1 = require("../syntax/spans");
const text_1 = require("../syntax/text");
const MARGIN = 4;
const SURROUNDINGS = 5_000;
const isOdd = ({ forms }) => (forms ?? 0) % 2 === 1;
function withMargins(runs, isWanted) {
    const isKept = [...isWanted];
    for (const step of [1, -1]) {
        let [owed, edge] = [0, -1];
        for (let index = step > 0 ? 0 : runs.length - 1; index >= 0 && index < runs.length; index += step) {
            const { start, end, forms } = runs[index];
            if (edge !== (step > 0 ? start : end))
                owed = MARGIN;
            if (owed > 0)
                isKept[index] = true;
            owed = isWanted[index] ? MARGIN : owed - (forms || 1);
            edge = step > 0 ? end : start;
        }
    }
    let odd = -1;
    runs.forEach((run, index) => {
        if (!isKept[index])
            odd = isOdd(run) ? (odd < 0 ? index : -1) : odd;
        else if (odd >= 0)
            [isKept[odd], odd] = [true, -1];
    });
    return isKept;
}
function holesAround(runs, wanted) {
    const holes = [];
    function leaveOut({ start, end }, base) {
        const last = holes.at(-1);
        if (last?.end === base + start)
            last.end = base + end;
        else
            holes.push({ start: base + start, end: base + end });
    }
    function open(siblings, base) {
        if (siblings.length === 0)
            return;
        let next = 0;
        const isWanted = siblings.map(({ start, end }) => {
            while (next < wanted.length && wanted[next].end < base + start)
                next++;
            return next < wanted.length && wanted[next].start <= base + end;
        });
        const isKept = withMargins(siblings, isWanted);
        siblings.forEach((run, index) => {
            if (isWanted[index])
                open(run.inner, base + run.start);
            else if (isKept[index])
                for (const inner of run.inner)
                    leaveOut(inner, base + run.start);
            else
                leaveOut(run, base);
        });
    }
    open(runs, 0);
    return holes;
}
function withoutFarMistakes(holes, wanted, stops, length) {
    if (length - (0, spans_1.lengthOf)(holes) - (0, spans_1.lengthOf)(wanted) <= limits_1.LIMITS.wholeTree / 2)
        return holes;
    const near = wanted.map(({ start, end }) => ({
        start: stops.findLast((stop) => stop <= start - SURROUNDINGS) ?? 0,
        end: stops.find((stop) => stop >= end + SURROUNDINGS) ?? length,
    }));
    return (0, spans_1.merged)([...holes, ...(0, text_1.subtract)({ start: 0, end: length }, (0, spans_1.merged)(near))]);
}
