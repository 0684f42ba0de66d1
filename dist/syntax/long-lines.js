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
    for (let probe = 0; probe < text.length; probe += limits_1.LIMITS.lineLength) {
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
