"use strict";
Object.defineProperty(exports, "__esModule", { value: true });
exports.bracketScope = void 0;
const nodes_1 = require("../syntax/nodes");
const SCOPES = [1, 2, 3, 4, 5, 6].map((depth) => `meta.bracket.depth-${depth}.clojure`);
function depthOf(bracket) {
    const { openBrackets } = bracket.reading;
    if (bracket.parent?.isBroken)
        return openBrackets.depthOfBracket(bracket.start);
    let depth = 0;
    for (let part = bracket; part.parent; part = part.parent) {
        if (part.parent.isBroken)
            return depth + openBrackets.at(part.start).length;
        if ((0, nodes_1.isCollection)(part.parent) && part.kind !== 'metadata')
            depth++;
    }
    return depth;
}
const bracketScope = (bracket) => SCOPES[(depthOf(bracket) - 1) % SCOPES.length];
exports.bracketScope = bracketScope;
