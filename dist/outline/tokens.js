"use strict";
Object.defineProperty(exports, "__esModule", { value: true });
exports.roleOf = roleOf;
exports.endOfAtom = endOfAtom;
exports.isHalfAName = isHalfAName;
exports.piecesOfToken = piecesOfToken;
const scan_1 = require("../syntax/scan");
const text_1 = require("../syntax/text");
function roleOfCharacter(character) {
    if ((0, text_1.isWhitespace)(character))
        return 1;
    if (scan_1.CLOSER_OF.has(character))
        return 2;
    if (scan_1.OPENER_OF.has(character))
        return 3;
    if ('`~@'.includes(character))
        return 6;
    return { '"': 4, ';': 5, '^': 8 }[character] ?? 0;
}
const ASCII = Uint8Array.from({ length: 128 }, (_, code) => roleOfCharacter(String.fromCharCode(code)));
const FIRST_WIDE_SPACE = 0x1680;
const [HASH, APOSTROPHE, BACKSLASH, COLON, SLASH] = [..."#'\\:/"].map((character) => character.charCodeAt(0));
function roleOfCode(code) {
    if (code < ASCII.length)
        return ASCII[code];
    return code >= FIRST_WIDE_SPACE && (0, text_1.isWhitespace)(String.fromCharCode(code)) ? 1 : 0;
}
function roleOfDispatch(mark) {
    if (mark === '_')
        return 9;
    if (mark === '!')
        return 5;
    if ('({"^'.includes(mark))
        return 6;
    return "?#='".includes(mark) ? 7 : 8;
}
function roleOf(text, offset) {
    const code = text.charCodeAt(offset);
    if (code === HASH)
        return roleOfDispatch(text.charAt(offset + 1));
    return code === APOSTROPHE ? 6 : roleOfCode(code);
}
function endOfAtom(text, start) {
    let end = start + (text.charCodeAt(start) === BACKSLASH ? 2 : 1);
    for (; end < text.length; end++) {
        const code = text.charCodeAt(end);
        if (code === BACKSLASH || roleOfCode(code) !== 0)
            break;
    }
    return end;
}
function isHalfAName(text, start, end) {
    const first = text.charCodeAt(start);
    const last = text.charCodeAt(end - 1);
    if (last === COLON)
        return first === COLON && end - start <= 2;
    return (first === SLASH) !== (last === SLASH) && first !== BACKSLASH;
}
function* piecesOfToken(text, token, length) {
    for (let start = token.start; start + 2 * length < token.end;) {
        let end = start + length;
        let backslashes = end;
        while (backslashes > start && text[backslashes - 1] === '\\')
            backslashes--;
        end -= (end - backslashes) % 2;
        if (start > token.start)
            yield { start, end };
        start = end;
    }
}
