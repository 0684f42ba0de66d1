"use strict";
Object.defineProperty(exports, "__esModule", { value: true });
exports.wrapString = exports.rewrapSet = exports.rewrapCurly = exports.rewrapSquare = exports.rewrapRound = exports.wrapCurly = exports.wrapSquare = exports.wrapRound = void 0;
const forms_1 = require("../syntax/forms");
const navigation_1 = require("../syntax/navigation");
const nodes_1 = require("../syntax/nodes");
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
function followsAtom({ root }, offset) {
    const before = (0, navigation_1.pathTo)(root, { start: offset - 1, end: offset }).findLast((node) => (0, nodes_1.kindOf)(node) !== 'part');
    return before !== undefined && (0, nodes_1.isAtom)(before) && before.endIndex === offset;
}
const rewrapIn = (opener, closer) => (source, selection) => {
    const [container] = (0, plan_1.reshapableAround)(source, selection.start);
    if (!container || (0, forms_1.hasAsidesInPrefixes)(container.node))
        return null;
    if (opener === '{' && (0, nodes_1.kindOf)(container.node) === 'map')
        return null;
    const gap = opener.startsWith('#') && followsAtom(source, container.opener.start) ? ' ' : '';
    const edits = [
        { ...container.opener, text: gap + opener },
        { ...container.closer, text: closer },
    ];
    return { edits, selection: (0, plan_1.mapSpan)(selection, edits, 'before') };
};
exports.rewrapRound = rewrapIn('(', ')');
exports.rewrapSquare = rewrapIn('[', ']');
exports.rewrapCurly = rewrapIn('{', '}');
exports.rewrapSet = rewrapIn('#{', '}');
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
