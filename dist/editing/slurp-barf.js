"use strict";
Object.defineProperty(exports, "__esModule", { value: true });
exports.barfBackward = exports.barfForward = exports.slurpBackward = exports.slurpForward = void 0;
const containers_1 = require("../syntax/containers");
const navigation_1 = require("../syntax/navigation");
const text_1 = require("../syntax/text");
const plan_1 = require("./plan");
const openingOf = ({ form, opener }) => ({ start: form.startIndex, end: opener.end });
const edgeChild = (text, { node, inside }, side) => {
    const child = side === 'forward'
        ? (0, navigation_1.childBeside)(text, node, inside.end, 'backward')
        : (0, navigation_1.childBeside)(text, node, inside.start, 'forward');
    return child && child.startIndex >= inside.start && child.startIndex < inside.end ? child : null;
};
function slurpForwardEdits(text, container, next) {
    const { closer, inside } = container;
    const last = edgeChild(text, container, 'forward');
    const isBlankUpToNext = text.slice(closer.end, next.startIndex).trim() === '';
    const start = !last ? inside.start : (0, navigation_1.isRemark)(text, last) ? closer.start : last.endIndex;
    const end = !last && isBlankUpToNext ? next.startIndex : closer.end;
    const gap = last && end === next.startIndex ? ' ' : '';
    return [{ start, end, text: gap }, (0, plan_1.insertion)(next.endIndex, (0, text_1.textOf)(text, closer))];
}
function slurpBackwardEdits(text, container, previous) {
    const opening = openingOf(container);
    const first = edgeChild(text, container, 'backward');
    const isBlankFromPrevious = text.slice(previous.endIndex, opening.start).trim() === '';
    const start = !first && isBlankFromPrevious ? previous.endIndex : opening.start;
    const end = !first ? container.inside.end : (0, navigation_1.isRemark)(text, first) ? opening.end : first.startIndex;
    const gap = first && start === previous.endIndex ? ' ' : '';
    return [
        (0, plan_1.insertion)(previous.startIndex, (0, plan_1.gapBefore)(text, previous.startIndex) + (0, text_1.textOf)(text, opening)),
        { start, end, text: gap },
    ];
}
const slurp = (direction) => (source, { start }) => {
    const { text } = source;
    for (const container of (0, plan_1.reshapableAround)(source, start)) {
        const { parent, form } = container;
        const from = direction === 'forward' ? form.endIndex : form.startIndex;
        const neighbour = parent && (0, containers_1.elementBeside)(text, parent, from, direction);
        if (!neighbour)
            continue;
        if (neighbour.hasError)
            return null;
        return direction === 'forward'
            ? (0, plan_1.planWithCursor)(slurpForwardEdits(text, container, neighbour), start, 'before')
            : (0, plan_1.planWithCursor)(slurpBackwardEdits(text, container, neighbour), start, 'after');
    }
    return null;
};
function barfForwardPlan(text, container, last, cursor) {
    const { closer, inside } = container;
    const end = (0, containers_1.elementBeside)(text, container, last.startIndex, 'backward')?.endIndex ?? inside.start;
    const isLastChild = edgeChild(text, container, 'forward')?.id === last.id;
    const edits = [
        (0, plan_1.insertion)(end, (0, text_1.textOf)(text, closer) + (0, plan_1.gapAfter)(text, end)),
        { start: isLastChild ? last.endIndex : closer.start, end: closer.end, text: (0, plan_1.gapAfter)(text, closer.end) },
    ];
    return (0, plan_1.planWithCursor)(edits, Math.min(cursor, end), 'before');
}
function barfBackwardPlan(text, container, first, cursor) {
    const opening = openingOf(container);
    const start = (0, containers_1.elementBeside)(text, container, first.endIndex, 'forward')?.startIndex ?? container.inside.end;
    const isFirstChild = edgeChild(text, container, 'backward')?.id === first.id;
    const gap = start === first.endIndex ? ' ' : '';
    const edits = [
        {
            start: opening.start,
            end: isFirstChild ? first.startIndex : opening.end,
            text: (0, plan_1.gapBefore)(text, opening.start),
        },
        (0, plan_1.insertion)(start, gap + (0, text_1.textOf)(text, opening)),
    ];
    return (0, plan_1.planWithCursor)(edits, Math.max(cursor, start), 'after');
}
const barf = (direction) => (source, { start }) => {
    const { text } = source;
    const [container] = (0, plan_1.reshapableAround)(source, start);
    if (!container)
        return null;
    if (direction === 'forward') {
        const last = (0, containers_1.elementBeside)(text, container, container.inside.end, 'backward');
        return last && barfForwardPlan(text, container, last, start);
    }
    const first = (0, containers_1.elementBeside)(text, container, container.inside.start, 'forward');
    return first && barfBackwardPlan(text, container, first, start);
};
exports.slurpForward = slurp('forward');
exports.slurpBackward = slurp('backward');
exports.barfForward = barf('forward');
exports.barfBackward = barf('backward');
