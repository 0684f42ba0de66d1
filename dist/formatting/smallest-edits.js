"use strict";
Object.defineProperty(exports, "__esModule", { value: true });
exports.smallestEdits = smallestEdits;
const text_1 = require("../syntax/text");
const LINE_BREAK = /\r\n?|\n/g;
function trimmed(before, { start, end, text }) {
    const isWhole = (at) => !/^(\r\n|[\ud800-\udbff][^])/.test(before.slice(Math.max(0, at - 1), at + 1));
    const most = Math.min(end - start, text.length);
    let [head, tail] = [0, 0];
    while (tail < most && before[end - tail - 1] === text[text.length - tail - 1])
        tail++;
    if (tail > 0 && !isWhole(end - tail))
        tail--;
    while (head < most - tail && before[start + head] === text[head])
        head++;
    if (head > 0 && !isWhole(start + head))
        head--;
    const edit = { start: start + head, end: end - tail, text: text.slice(head, text.length - tail) };
    return edit.start === edit.end && edit.text === '' ? [] : [edit];
}
function whitespaceEdits(before, start, end, wanted, newBreak) {
    const breaks = [...before.slice(start, end).matchAll(LINE_BREAK)];
    const lines = wanted.split(LINE_BREAK);
    const edits = [];
    let at = start;
    for (const { index, 0: lineBreak } of breaks.slice(0, lines.length - 1)) {
        edits.push({ start: at, end: start + index, text: lines[edits.length] ?? '' });
        at = start + index + lineBreak.length;
    }
    const rest = lines.slice(edits.length);
    edits.push({ start: at, end, text: rest.join(newBreak) });
    return edits.flatMap((edit) => trimmed(before, edit));
}
function* linesFrom(text, offset) {
    for (let start = offset; start < text.length; start = (0, text_1.nextLineStart)(text, start)) {
        const key = text.slice(start, (0, text_1.nextLineStart)(text, start)).replace(/[\s,]/g, '');
        if (key !== '')
            yield { start: (0, text_1.skipWhitespace)(text, start), key };
    }
}
function uniqueLines(text) {
    const starts = new Map();
    for (const { start, key } of linesFrom(text, 0))
        starts.set(key, starts.has(key) ? -1 : start);
    return starts;
}
function compare(before, after, newBreak) {
    const edits = [];
    let unique;
    function nextSharedLine(from, to) {
        const [inBefore, inAfter] = (unique ??= [uniqueLines(before), uniqueLines(after)]);
        for (const { start, key } of linesFrom(before, (0, text_1.nextLineStart)(before, from))) {
            const there = inAfter.get(key) ?? -1;
            if (there >= to && inBefore.get(key) === start)
                return [start, there];
        }
        return [before.length, after.length];
    }
    for (let from = 0, to = 0; from < before.length || to < after.length;) {
        const code = before.charCodeAt(from);
        if (code > 44 && code < 0x1680 && code === after.charCodeAt(to)) {
            from++;
            to++;
            continue;
        }
        let [fromEnd, toEnd] = [(0, text_1.skipWhitespace)(before, from), (0, text_1.skipWhitespace)(after, to)];
        if (fromEnd > from || toEnd > to) {
            const wanted = after.slice(to, toEnd);
            if (wanted !== before.slice(from, fromEnd))
                for (const edit of whitespaceEdits(before, from, fromEnd, wanted, newBreak))
                    edits.push(edit);
        }
        else if (code === after.charCodeAt(to) && before.codePointAt(from) === after.codePointAt(to)) {
            [fromEnd, toEnd] = [from + 1, to + 1];
        }
        else {
            [fromEnd, toEnd] = nextSharedLine(from, to);
            const text = after.slice(to, toEnd).replace(/\r?\n/g, newBreak);
            edits.push(...trimmed(before, { start: from, end: fromEnd, text }));
        }
        [from, to] = [fromEnd, toEnd];
    }
    return edits;
}
function smallestEdits(text, wanted, span = { start: 0, end: text.length }) {
    const edits = compare((0, text_1.textOf)(text, span), wanted, (0, text_1.lineBreakNear)(text, span.start));
    return edits.map((edit) => ({ ...edit, start: span.start + edit.start, end: span.start + edit.end }));
}
