"use strict";
Object.defineProperty(exports, "__esModule", { value: true });
exports.toggleDiscard = exports.killToEnd = exports.killForm = void 0;
const containers_1 = require("../syntax/containers");
const forms_1 = require("../syntax/forms");
const navigation_1 = require("../syntax/navigation");
const nodes_1 = require("../syntax/nodes");
const text_1 = require("../syntax/text");
const escapes_1 = require("./escapes");
const plan_1 = require("./plan");
const targets_1 = require("./targets");
function withSurplusSpace(text, { start, end, container }) {
    if (!container)
        return { start, end };
    const { node, inside } = container;
    const next = (0, navigation_1.childBeside)(text, node, end, 'forward');
    if (next && next.startIndex < inside.end) {
        const closesUp = (0, text_1.onOneLine)(text, end, next.startIndex) || (0, text_1.isFirstOnLine)(text, start) || start === inside.start;
        const isMark = (0, navigation_1.isRemark)(text, next) && (0, nodes_1.kindOf)(next) !== 'comment';
        return closesUp && !isMark
            ? { start, end: next.startIndex }
            : { start: Math.max(endOfPrevious(), (0, text_1.skipBlanksBack)(text, start)), end };
    }
    return { start: endOfPrevious(), end };
    function endOfPrevious() {
        const previous = (0, navigation_1.childBeside)(text, node, start, 'backward');
        if (!previous)
            return start;
        return (0, navigation_1.isRemark)(text, previous) ? start : previous.endIndex;
    }
}
const killForm = (source, selection) => {
    const target = (0, targets_1.targetOf)(source, selection);
    if (!target?.container)
        return null;
    const span = withSurplusSpace(source.text, target);
    return (0, plan_1.planWithCursor)([(0, plan_1.replacement)(source.text, span, '')], span.start);
};
exports.killForm = killForm;
function restOfLiteral(source, offset) {
    const literal = (0, navigation_1.literalAround)(source, offset);
    if (literal && (0, nodes_1.kindOf)(literal) === 'comment')
        return { start: offset, end: Math.max(offset, (0, nodes_1.spanOf)(literal).end) };
    if (!literal || !(0, nodes_1.isQuotedText)(literal))
        return null;
    const { inside } = (0, forms_1.delimitersOf)(literal);
    if (offset < inside.start)
        return null;
    return { start: (0, escapes_1.outsideEscapes)(source, { start: offset, end: offset }).start, end: inside.end };
}
function restOfCollection(source, offset) {
    const { text } = source;
    const container = (0, containers_1.containerAt)(source, offset);
    const element = (0, containers_1.elementAt)(text, container, offset);
    const isInName = element &&
        ['symbol', 'keyword'].includes((0, nodes_1.kindOf)(element)) &&
        offset > (0, forms_1.bareStart)(element) &&
        /[^:/]/.test(text.charAt(offset - 1));
    const start = element && !isInName ? element.startIndex : offset;
    if (container.isCollection)
        return container.node.hasError ? null : { start, end: container.inside.end };
    let end = (0, text_1.lineEnd)(text, offset);
    for (let child = (0, navigation_1.childBeside)(text, container.node, start, 'forward'); child && child.startIndex < end;) {
        if (child.hasError || !child.isNamed)
            return null;
        end = Math.max(end, (0, nodes_1.spanOf)(child).end);
        child = (0, navigation_1.childBeside)(text, container.node, child.endIndex, 'forward');
    }
    return { start, end };
}
const killToEnd = (source, { start }) => {
    const span = restOfLiteral(source, start) ?? restOfCollection(source, start);
    return span && !(0, text_1.isEmpty)(span) ? (0, plan_1.planWithCursor)([(0, plan_1.removal)(span)], span.start) : null;
};
exports.killToEnd = killToEnd;
const toggleDiscard = (source, { start: offset }) => {
    const { text } = source;
    const form = (0, containers_1.currentForm)(source, offset)?.form;
    if (!form || !(0, targets_1.targetOf)(source, (0, text_1.caret)(offset)))
        return null;
    const enclosing = [...(0, containers_1.outwardsFrom)((0, containers_1.containerAt)(source, offset))].map((container) => container.form);
    const discard = [form, ...enclosing].find((candidate) => (0, nodes_1.kindOf)(candidate) === 'discard');
    const start = (discard ?? form).startIndex;
    const gap = (0, plan_1.gapBefore)(text, start);
    if (!discard)
        return (0, plan_1.planWithCursor)([(0, plan_1.insertion)(start, `${gap}#_`)], offset, 'after');
    const isAlone = text.slice(start + 2, (0, text_1.skipWhitespace)(text, start + 2)).includes('\n') && (0, text_1.isFirstOnLine)(text, start);
    return (0, plan_1.planWithCursor)([{ start, end: (isAlone ? text_1.skipWhitespace : text_1.skipBlanks)(text, start + 2), text: gap }], offset);
};
exports.toggleDiscard = toggleDiscard;
