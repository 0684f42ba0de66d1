"use strict";
Object.defineProperty(exports, "__esModule", { value: true });
exports.NodeRange = exports.rangeOf = void 0;
exports.eachMatch = eachMatch;
exports.capturesOutsideLongLines = capturesOutsideLongLines;
const long_lines_1 = require("../syntax/long-lines");
const text_1 = require("../syntax/text");
const rangeOf = (node) => ({
    startIndex: node.startIndex,
    endIndex: node.endIndex,
    startPosition: node.startPosition,
    endPosition: node.endPosition,
});
exports.rangeOf = rangeOf;
class NodeRange {
    constructor(node, endIndex) {
        this.node = node;
        this.endIndex = endIndex;
        this.startIndex = node.startIndex;
        this.startPosition = node.startPosition;
    }
    get endPosition() {
        return (this.knownEnd ??= this.node.endPosition);
    }
}
exports.NodeRange = NodeRange;
const compiled = new Map();
function eachMatch(text, { name, node }, pattern) {
    const regex = compiled.get(pattern) ?? new RegExp(pattern, 'g');
    compiled.set(pattern, regex);
    const spans = [...text.slice(node.startIndex, node.endIndex).matchAll(regex)].map((match) => {
        const start = node.startIndex + match.index;
        return { start, end: start + match[0].length };
    });
    return (0, text_1.rangesWithin)(text, node, spans).map((range) => ({ name, node: range }));
}
const rowStart = (row) => ({ row, column: 0 });
function capturesOutsideLongLines(root, options, run) {
    const { startPosition = rowStart(0), endPosition = root.endPosition } = options;
    const longRows = (0, long_lines_1.longLinesOf)(root.tree)
        .map(({ row }) => row)
        .filter((row) => startPosition.row <= row && row <= endPosition.row);
    if (longRows.length === 0)
        return run(options);
    const captures = new Map();
    const starts = [startPosition, ...longRows.map((row) => rowStart(row + 1))];
    const ends = [...longRows.map(rowStart), endPosition];
    starts.forEach((start, index) => {
        const end = ends[index] ?? start;
        if (start.row > end.row || (start.row === end.row && start.column >= end.column))
            return;
        for (const capture of run({ startPosition: start, endPosition: end })) {
            captures.set(`${capture.node.id} ${capture.patternIndex} ${capture.name}`, capture);
        }
    });
    return [...captures.values()];
}
