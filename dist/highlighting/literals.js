"use strict";
Object.defineProperty(exports, "__esModule", { value: true });
exports.dialectScopeOf = dialectScopeOf;
const words_1 = require("../names/words");
const ESCAPE = 'constant.character.escape.clojure';
const ILLEGAL = 'invalid.illegal.clojure';
function dialectScopeOf(context) {
    const { kind, start, end, reading } = context;
    const { text } = reading;
    const { hasImaginaryNumbers, escapes } = reading.settings.dialect;
    if (kind === 'number') {
        const isImaginary = text[end - 1] === 'J' && !/r/i.test(text.slice(start, end));
        return isImaginary && !hasImaginaryNumbers ? { name: ILLEGAL, end } : undefined;
    }
    if (kind !== 'escape' || !escapes)
        return undefined;
    const escape = (escapes.get((0, words_1.tagAround)(context.parent)) ?? escapes.get(null))?.exec(text.slice(start, start + 10));
    return escape ? { name: ESCAPE, end: start + escape[0].length } : undefined;
}
