"use strict";
Object.defineProperty(exports, "__esModule", { value: true });
exports.holeAt = exports.guardHoles = exports.Unparsed = void 0;
exports.requireParsed = requireParsed;
class Unparsed extends Error {
    constructor(span) {
        super(`The text from ${span.start} to ${span.end} has not been parsed`);
        this.span = span;
    }
}
exports.Unparsed = Unparsed;
const guarded = new WeakMap();
const guardHoles = (tree, holes) => void guarded.set(tree, holes);
exports.guardHoles = guardHoles;
const holeAt = (node, start, end = start + 1) => guarded.get(node.tree)?.find((hole) => hole.start < end && start < hole.end);
exports.holeAt = holeAt;
function requireParsed(node, start, end = start + 1) {
    if ((0, exports.holeAt)(node, start, end))
        throw new Unparsed({ start, end });
}
