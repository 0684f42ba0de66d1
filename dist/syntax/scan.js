"use strict";
Object.defineProperty(exports, "__esModule", { value: true });
exports.OPENER_OF = exports.CLOSER_OF = void 0;
exports.nextLandmark = nextLandmark;
exports.endOfLandmark = endOfLandmark;
exports.isBalanced = isBalanced;
exports.lengthOfCode = lengthOfCode;
const text_1 = require("./text");
exports.CLOSER_OF = new Map([
    ['(', ')'],
    ['[', ']'],
    ['{', '}'],
]);
exports.OPENER_OF = new Map([...exports.CLOSER_OF].map(([opener, closer]) => [closer, opener]));
const LANDMARK = /[()[\]{}";\\]|#!/g;
const QUOTE_OR_ESCAPE = /["\\]/g;
const startsToken = (text, offset) => offset === 0 || (0, text_1.isWhitespace)(text.charAt(offset - 1)) || '()[]{}"\uFEFF'.includes(text.charAt(offset - 1));
function nextLandmark(text, offset) {
    for (LANDMARK.lastIndex = offset; LANDMARK.test(text);) {
        const last = LANDMARK.lastIndex - 1;
        if (text[last] !== '!')
            return last;
        if (startsToken(text, last - 1))
            return last - 1;
    }
    return text.length;
}
function endOfLandmark(text, start) {
    const mark = text[start];
    if (mark === ';' || mark === '#')
        return (0, text_1.lineEnd)(text, start);
    if (mark === '\\')
        return start + 2;
    if (mark !== '"')
        return start + 1;
    for (QUOTE_OR_ESCAPE.lastIndex = start + 1; QUOTE_OR_ESCAPE.test(text); QUOTE_OR_ESCAPE.lastIndex++) {
        if (text[QUOTE_OR_ESCAPE.lastIndex - 1] === '"')
            return QUOTE_OR_ESCAPE.lastIndex;
    }
    return Infinity;
}
function isBalanced(text) {
    const wanted = [];
    let at = 0;
    for (; at < text.length && (at = nextLandmark(text, at)) < text.length; at = endOfLandmark(text, at)) {
        const mark = text.charAt(at);
        const closer = exports.CLOSER_OF.get(mark);
        if (closer)
            wanted.push(closer);
        else if (exports.OPENER_OF.has(mark) && wanted.pop() !== mark)
            return false;
    }
    return at !== Infinity && wanted.length === 0;
}
function lengthOfCode(text) {
    const lengthOf = (part) => part.replace(/\s+/g, '').length;
    let length = lengthOf(text);
    for (let at = 0; at < text.length && (at = nextLandmark(text, at)) < text.length; at = endOfLandmark(text, at)) {
        if (text[at] === ';' || text[at] === '#')
            length -= lengthOf(text.slice(at, (0, text_1.lineEnd)(text, at)));
    }
    return length;
}
