"use strict";
Object.defineProperty(exports, "__esModule", { value: true });
exports.wrapString = exports.wrapCurly = exports.wrapSquare = exports.wrapRound = void 0;
const text_1 = require("../syntax/text");
const plan_1 = require("./plan");
const targets_1 = require("./targets");
const spanToWrap = (source, selection) => (0, targets_1.targetOf)(source, selection) ?? (source.text.trim() === '' ? selection : null);
const wrapIn = (opener, closer) => (source, selection) => {
    const target = spanToWrap(source, selection);
    if (!target)
        return null;
    return {
        edits: [(0, plan_1.insertion)(target.start, opener), (0, plan_1.insertion)(target.end, closer)],
        selection: (0, targets_1.carried)(selection, target, target.start + opener.length),
    };
};
exports.wrapRound = wrapIn('(', ')');
exports.wrapSquare = wrapIn('[', ']');
exports.wrapCurly = wrapIn('{', '}');
const escaped = (code) => code.replace(/["\\]/g, '\\$&');
const wrapString = (source, selection) => {
    const { text } = source;
    const target = spanToWrap(source, selection);
    if (!target)
        return null;
    const { start, end } = (0, targets_1.carried)(selection, target, target.start);
    const moved = (offset) => target.start + 1 + escaped(text.slice(target.start, offset)).length;
    return {
        edits: [{ start: target.start, end: target.end, text: `"${escaped((0, text_1.textOf)(text, target))}"` }],
        selection: { start: moved(start), end: moved(end) },
    };
};
exports.wrapString = wrapString;
