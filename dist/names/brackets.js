"use strict";
Object.defineProperty(exports, "__esModule", { value: true });
exports.endOfLiteral = endOfLiteral;
exports.nextBracket = nextBracket;
exports.endOfCollection = endOfCollection;
const pieces_1 = require("../syntax/pieces");
const scan_1 = require("../syntax/scan");
function endOfLiteral(text, start) {
    const end = (0, scan_1.endOfLandmark)(text, start);
    return end === Infinity ? start + 1 : end;
}
function nextBracket(text, offset) {
    let at = (0, scan_1.nextLandmark)(text, offset);
    while (at < text.length && '";\\#'.includes(text.charAt(at)))
        at = (0, scan_1.nextLandmark)(text, endOfLiteral(text, at));
    return Math.min(at, text.length);
}
function endOfCollection(text, opener, isBroken) {
    const open = [text.charAt(opener)];
    for (let at = opener + 1; (at = nextBracket(text, at)) < text.length; at++) {
        if (isBroken && (0, pieces_1.startsAfresh)(text, at))
            return at;
        const wanted = scan_1.OPENER_OF.get(text.charAt(at));
        if (!wanted) {
            open.push(text.charAt(at));
            continue;
        }
        const closed = open.lastIndexOf(wanted);
        if (closed <= 0)
            return closed === 0 ? at + 1 : at;
        open.length = closed;
    }
    return text.length;
}
