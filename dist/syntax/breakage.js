"use strict";
Object.defineProperty(exports, "__esModule", { value: true });
exports.breakageOf = breakageOf;
exports.conflictIn = conflictIn;
const navigation_1 = require("./navigation");
const nodes_1 = require("./nodes");
const scan_1 = require("./scan");
const text_1 = require("./text");
const at = (text, offset, reason) => ({
    line: (0, text_1.pointAt)(text, offset).row + 1,
    reason,
});
function imbalance(text) {
    const openers = [];
    for (let offset = (0, scan_1.nextLandmark)(text, 0); offset < text.length;) {
        const mark = text.charAt(offset);
        if (scan_1.CLOSER_OF.has(mark))
            openers.push(offset);
        else if (scan_1.OPENER_OF.has(mark)) {
            const opener = openers.pop();
            if (opener === undefined)
                return at(text, offset, `a "${mark}" closes nothing`);
            if (text[opener] !== scan_1.OPENER_OF.get(mark))
                return at(text, offset, `a "${mark}" meets the "${text[opener]}" of line ${at(text, opener, '').line}`);
        }
        const end = (0, scan_1.endOfLandmark)(text, offset);
        if (end === Infinity)
            return at(text, offset, 'a string is never closed');
        offset = (0, scan_1.nextLandmark)(text, end);
    }
    const opener = openers.pop();
    return opener === undefined ? null : at(text, opener, `a "${text[opener]}" is never closed`);
}
function breakageOf({ root, text }) {
    let node = root;
    for (let next = root; next; next = (0, nodes_1.childrenOf)(node).find((child) => child.hasError))
        node = next;
    const start = node.startIndex;
    const excerpt = text.slice(start, Math.min(start + 30, (0, text_1.lineEnd)(text, start)));
    return imbalance(text) ?? at(text, start, node.isMissing ? 'a form is missing' : `cannot read ${excerpt}`);
}
function conflictIn(source, { start, end }) {
    const { text } = source;
    for (const { index } of text.slice(start, end).matchAll(/^[<=>|]{7}/gm)) {
        if ((0, text_1.isConflictLine)(text, start + index) && !(0, navigation_1.literalAround)(source, start + index))
            return at(text, start + index, 'a merge conflict is not resolved');
    }
    return null;
}
