"use strict";
Object.defineProperty(exports, "__esModule", { value: true });
exports.outsideEscapes = void 0;
const navigation_1 = require("../syntax/navigation");
const nodes_1 = require("../syntax/nodes");
const text_1 = require("../syntax/text");
function escapeAround(source, offset) {
    const literal = (0, navigation_1.literalAround)(source, offset);
    if (!literal)
        return null;
    if ((0, nodes_1.kindOf)(literal) === 'character')
        return offset === literal.startIndex + 1 ? (0, nodes_1.spanOf)(literal) : null;
    if ((0, nodes_1.kindOf)(literal) === 'regex') {
        let backslashes = 0;
        while (source.text[offset - backslashes - 1] === '\\')
            backslashes++;
        return backslashes % 2 === 1 ? { start: offset - 1, end: offset + 1 } : null;
    }
    const escape = (0, navigation_1.pathAround)(source.root, offset).find((node) => (0, nodes_1.kindOf)(node) === 'escape');
    return escape ? (0, nodes_1.spanOf)(escape) : null;
}
const outsideEscapes = (source, span) => [span.start, span.end].reduce((wider, offset) => (0, text_1.union)(wider, escapeAround(source, offset) ?? wider), span);
exports.outsideEscapes = outsideEscapes;
