"use strict";
Object.defineProperty(exports, "__esModule", { value: true });
exports.DirectIterator = void 0;
const atom_1 = require("atom");
const text_1 = require("../../syntax/text");
const END = new atom_1.Point(Infinity, Infinity);
class DirectIterator {
    constructor(text, from, span, scopes) {
        this.steps = [];
        this.index = 0;
        this.open = scopes
            .filter(({ start, end }) => start < span.start && span.start < end)
            .sort((a, b) => a.start - b.start)
            .map(({ id }) => id);
        const length = span.end - span.start + 1;
        const opening = new Array(length);
        const closing = new Array(length);
        for (const { id, start, end } of scopes) {
            if (end <= start || end <= span.start || span.end < start)
                continue;
            if (start >= span.start)
                (opening[start - span.start] ??= []).push(id);
            if (end <= span.end)
                (closing[end - span.start] ??= []).unshift(id);
        }
        let { row } = from;
        let line = span.start - from.column;
        let nextLine = (0, text_1.nextLineStart)(text, span.start);
        for (let index = 0; index < length; index++) {
            const offset = span.start + index;
            if (offset === nextLine)
                [row, line, nextLine] = [row + 1, offset, (0, text_1.nextLineStart)(text, offset)];
            const closed = closing[index];
            const opened = opening[index];
            if (!closed && !opened)
                continue;
            const position = new atom_1.Point(row, offset - line);
            if (closed)
                this.steps.push({ position, isOpening: false, ids: closed });
            if (opened)
                this.steps.push({ position, isOpening: true, ids: opened });
        }
    }
    getPosition() {
        return this.steps[this.index]?.position ?? END;
    }
    getCloseScopeIds() {
        const step = this.steps[this.index];
        return step && !step.isOpening ? step.ids : [];
    }
    getOpenScopeIds() {
        const step = this.steps[this.index];
        return step?.isOpening ? step.ids : [];
    }
    moveToSuccessor() {
        this.index++;
    }
}
exports.DirectIterator = DirectIterator;
