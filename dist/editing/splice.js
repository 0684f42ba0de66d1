"use strict";
Object.defineProperty(exports, "__esModule", { value: true });
exports.convolute = exports.spliceKillingForward = exports.spliceKillingBackward = exports.splice = void 0;
const forms_1 = require("../syntax/forms");
const navigation_1 = require("../syntax/navigation");
const text_1 = require("../syntax/text");
const nodes_1 = require("../syntax/nodes");
const plan_1 = require("./plan");
const targets_1 = require("./targets");
function startOfRest(text, { node, inside }, offset) {
    return Math.min((0, navigation_1.childBeside)(text, node, offset, 'forward')?.startIndex ?? offset, inside.end);
}
function endOfFront(text, { node, inside }, offset) {
    return Math.max((0, navigation_1.childBeside)(text, node, offset, 'backward')?.endIndex ?? offset, inside.start);
}
const spliceKilling = (side) => (source, selection) => {
    const { text } = source;
    const offset = selection.start;
    const [container] = (0, plan_1.reshapableAround)(source, offset);
    if (!container || (0, forms_1.hasAsidesInPrefixes)(container.form))
        return null;
    const { form, inside } = container;
    const kept = {
        start: side === 'backward' ? startOfRest(text, container, offset) : inside.start,
        end: side === 'forward' ? endOfFront(text, container, Math.min(selection.end, inside.end)) : inside.end,
    };
    const killed = {
        neither: undefined,
        backward: { start: inside.start, end: endOfFront(text, container, kept.start) },
        forward: { start: startOfRest(text, container, kept.end), end: inside.end },
    }[side];
    if ((0, text_1.textOf)(text, kept).trim() === '')
        return { ...(0, plan_1.planWithCursor)([(0, plan_1.replacement)(text, (0, nodes_1.spanOf)(form), '')], offset), killed };
    const gap = (0, plan_1.gapBefore)(text, form.startIndex);
    const edits = [
        { start: form.startIndex, end: kept.start, text: gap },
        { start: kept.end, end: form.endIndex, text: (0, plan_1.gapAfter)(text, form.endIndex) },
    ];
    return { edits, killed, selection: (0, targets_1.carried)((0, text_1.caret)(offset), kept, form.startIndex + gap.length) };
};
exports.splice = spliceKilling('neither');
exports.spliceKillingBackward = spliceKilling('backward');
exports.spliceKillingForward = spliceKilling('forward');
const convolute = (source, { start: offset }) => {
    const { text } = source;
    const [inner, outer] = (0, plan_1.reshapableAround)(source, offset);
    if (!inner || !outer)
        return null;
    const cut = startOfRest(text, inner, offset);
    const outerFront = { start: outer.form.startIndex, end: inner.form.startIndex };
    const innerFront = { start: inner.form.startIndex, end: cut };
    const [outerText, innerText] = [outerFront, innerFront].map((span) => (0, text_1.textOf)(text, span) + (0, plan_1.gapBefore)(text, span.end));
    const fronts = (0, plan_1.gapBefore)(text, outerFront.start) + innerText + outerText;
    const { closer } = inner;
    const edits = [
        { start: outerFront.start, end: cut, text: fronts },
        { ...closer, text: cut === closer.start ? '' : (0, plan_1.gapAfter)(text, closer.end) },
        (0, plan_1.insertion)(outer.closer.end, (0, text_1.textOf)(text, closer)),
    ];
    return { edits, selection: (0, text_1.caret)(outerFront.start + fronts.length + Math.max(0, offset - cut)) };
};
exports.convolute = convolute;
