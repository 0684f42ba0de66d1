"use strict";
Object.defineProperty(exports, "__esModule", { value: true });
exports.directIterator = directIterator;
const atom_1 = require("atom");
const nodes_1 = require("../../syntax/nodes");
const text_1 = require("../../syntax/text");
const override_1 = require("./override");
const FEATURE = 'quick highlighting';
const END = new atom_1.Point(Infinity, Infinity);
class DirectIterator {
    open;
    steps = [];
    index = 0;
    constructor(text, from, span, scopes) {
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
const isUnsettled = (capture) => 'setProperties' in capture;
function directIterator(mode, from, lastRow, span) {
    const { tree, highlightsQuery, grammar } = mode.rootLanguageLayer ?? {};
    if (!tree || !highlightsQuery?.captures || !grammar || !(0, override_1.has)(FEATURE, mode, 'idForScope'))
        return null;
    const root = tree.rootNode;
    const to = new atom_1.Point(lastRow + 1, 0);
    if (root.hasChanges ||
        mode.injectionsMarkerLayer?.findMarkers({ intersectsRange: [from, to] }).length !== 0)
        return null;
    const captures = highlightsQuery.captures(root, { startPosition: from, endPosition: to });
    if (captures.some(isUnsettled))
        return null;
    const scopes = [{ id: mode.idForScope(grammar.scopeName), start: 0, end: mode.buffer.getLength() }];
    for (const { name, node } of captures)
        scopes.push({ id: mode.idForScope(name), start: node.startIndex, end: node.endIndex });
    return new DirectIterator((0, nodes_1.textOfTree)(tree), from, span, scopes);
}
