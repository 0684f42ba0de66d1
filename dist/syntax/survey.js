"use strict";
Object.defineProperty(exports, "__esModule", { value: true });
exports.Survey = void 0;
exports.literalAt = literalAt;
exports.isInEscape = isInEscape;
exports.linesBelow = linesBelow;
const scan_1 = require("./scan");
const text_1 = require("./text");
const LITERALS = {
    '"': 'string',
    ';': 'comment',
    '#': 'comment',
    '\\': 'character',
};
function literalHolding(text, start, end, offset) {
    const kind = LITERALS[text.charAt(start)];
    return kind && (offset < end || (offset === end && kind === 'comment')) ? { kind, start, end } : null;
}
function literalAt(text, offset) {
    for (let start = (0, scan_1.nextLandmark)(text, 0); start < offset;) {
        const end = (0, scan_1.endOfLandmark)(text, start);
        if (end >= offset)
            return literalHolding(text, start, end, offset);
        start = (0, scan_1.nextLandmark)(text, end);
    }
    return null;
}
function isInEscape(text, offset, literal) {
    if (literal?.kind !== 'string')
        return literal?.kind === 'character';
    let backslashes = 0;
    while (text[offset - backslashes - 1] === '\\')
        backslashes++;
    return backslashes % 2 === 1;
}
class Survey {
    text;
    isBalanced;
    places = new Map();
    constructor(text, offsets) {
        this.text = text;
        const waiting = offsets.toSorted((a, b) => b - a);
        let pair = null;
        let [start, end, isMatched] = [-1, 0, true];
        for (;;) {
            const next = end < text.length ? (0, scan_1.nextLandmark)(text, end) : text.length;
            for (let offset = waiting.at(-1); offset !== undefined && offset <= next; offset = waiting.at(-1)) {
                this.places.set(offset, { pair, literal: literalHolding(text, start, end, offset) });
                waiting.pop();
            }
            if (next === text.length)
                break;
            [start, end] = [next, (0, scan_1.endOfLandmark)(text, next)];
            const mark = text.charAt(start);
            if (scan_1.CLOSER_OF.has(mark))
                pair = { open: start, close: Infinity, parent: pair };
            else if (pair && scan_1.OPENER_OF.get(mark) === text[pair.open])
                [pair.close, pair] = [start, pair.parent];
            else if (scan_1.OPENER_OF.has(mark))
                isMatched = false;
        }
        this.isBalanced = isMatched && pair === null && end !== Infinity;
    }
    at(offset) {
        const place = this.places.get(offset);
        if (!place)
            throw new Error(`Offset ${offset} was not surveyed`);
        return place;
    }
}
exports.Survey = Survey;
function* linesBelow(text, offset) {
    let [depth, end, next] = [0, offset, (0, scan_1.nextLandmark)(text, offset)];
    for (let start = offset; start !== Infinity;) {
        start = (0, text_1.nextLineStart)(text, start);
        const outerClosers = [];
        for (; next < Math.min(start, text.length); next = end < text.length ? (0, scan_1.nextLandmark)(text, end) : text.length) {
            const mark = text.charAt(next);
            if (scan_1.CLOSER_OF.has(mark))
                depth++;
            else if (scan_1.OPENER_OF.has(mark) && depth > 0)
                depth--;
            else if (scan_1.OPENER_OF.has(mark))
                outerClosers.push(next);
            end = (0, scan_1.endOfLandmark)(text, next);
        }
        yield { start, depth, isInString: end > start || end === Infinity, outerClosers };
    }
}
