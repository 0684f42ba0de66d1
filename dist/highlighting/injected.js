"use strict";
Object.defineProperty(exports, "__esModule", { value: true });
exports.settle = settle;
const captures_1 = require("./captures");
function settle(captures) {
    const isFinal = new Map();
    const kept = [];
    for (const { name, node, setProperties = {} } of captures) {
        const range = (0, captures_1.rangeOf)(node);
        const key = `${range.startIndex}/${range.endIndex}`;
        if (isFinal.get(key) || (isFinal.has(key) && 'capture.shy' in setProperties))
            continue;
        isFinal.set(key, 'capture.final' in setProperties);
        kept.push({ name: name.replace('_TYPE_', () => node.type), node: range });
    }
    return kept;
}
