"use strict";
Object.defineProperty(exports, "__esModule", { value: true });
exports.longLinesOf = longLinesOf;
const limits_1 = require("../limits");
const nodes_1 = require("./nodes");
const text_1 = require("./text");
const known = new WeakMap();
function longLinesOf(tree) {
    const text = (0, nodes_1.textOfTree)(tree);
    const cached = known.get(tree);
    if (cached?.length === text.length)
        return cached.lines;
    const lines = [];
    const { startIndex, endIndex } = tree.rootNode;
    const [first, last] = [Math.max(0, startIndex - limits_1.LIMITS.lineLength), endIndex + limits_1.LIMITS.lineLength];
    for (let probe = first - (first % limits_1.LIMITS.lineLength); probe < Math.min(last, text.length); probe += limits_1.LIMITS.lineLength) {
        const [start, end] = [(0, text_1.lineStart)(text, probe), (0, text_1.lineEnd)(text, probe)];
        if (end - start <= limits_1.LIMITS.lineLength)
            continue;
        const previous = lines.at(-1);
        const { row } = (0, text_1.pointAt)(text, start, previous?.start, { row: previous?.row ?? 0, column: 0 });
        lines.push({ start, end, row });
        probe = end - (end % limits_1.LIMITS.lineLength);
    }
    known.set(tree, { length: text.length, lines });
    return lines;
}
