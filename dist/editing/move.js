"use strict";
Object.defineProperty(exports, "__esModule", { value: true });
exports.selectTopLevelForm = exports.selectForm = exports.previousTopLevelForm = exports.nextTopLevelForm = exports.backwardDownForm = exports.downForm = exports.listEnd = exports.listStart = exports.forwardUpForm = exports.upForm = exports.backwardForm = exports.forwardForm = void 0;
const containers_1 = require("../syntax/containers");
const dimming_1 = require("../syntax/dimming");
const forms_1 = require("../syntax/forms");
const navigation_1 = require("../syntax/navigation");
const nodes_1 = require("../syntax/nodes");
const text_1 = require("../syntax/text");
const targets_1 = require("./targets");
const isSound = (form) => Boolean(form && !form.hasError);
const edge = (span, direction) => (direction === 'forward' ? span.end : span.start);
const overForm = (direction) => (source, selection) => {
    const offset = edge(selection, direction);
    const form = (0, containers_1.elementBeside)(source.text, (0, containers_1.containerAt)(source, offset), offset, direction);
    return isSound(form) ? (0, text_1.caret)(edge((0, nodes_1.spanOf)(form), direction)) : null;
};
exports.forwardForm = overForm('forward');
exports.backwardForm = overForm('backward');
function enclosing(source, offset) {
    const literal = (0, navigation_1.literalAround)(source, offset);
    if (literal && (0, nodes_1.isQuotedText)(literal))
        return { whole: (0, nodes_1.spanOf)(literal), inside: (0, forms_1.delimitersOf)(literal).inside };
    const { form, inside, isCollection } = (0, containers_1.containerAt)(source, offset);
    return isCollection ? { whole: (0, nodes_1.spanOf)(form), inside } : null;
}
const toEdge = (part, direction) => (source, selection) => {
    const around = enclosing(source, edge(selection, direction));
    return around && (0, text_1.caret)(edge(around[part], direction));
};
exports.upForm = toEdge('whole', 'backward');
exports.forwardUpForm = toEdge('whole', 'forward');
exports.listStart = toEdge('inside', 'backward');
exports.listEnd = toEdge('inside', 'forward');
const intoCollection = (direction) => (source, selection) => {
    const offset = edge(selection, direction);
    const container = (0, containers_1.containerAt)(source, offset);
    let form = (0, containers_1.elementBeside)(source.text, container, offset, direction);
    for (; form; form = (0, containers_1.elementBeside)(source.text, container, edge((0, nodes_1.spanOf)(form), direction), direction)) {
        const core = (0, forms_1.withoutPrefixes)(form);
        if (!(0, nodes_1.isCollection)(core))
            continue;
        const { start, end } = (0, forms_1.delimitersOf)(core).inside;
        if (direction === 'forward' ? start > offset : end < offset)
            return (0, text_1.caret)(direction === 'forward' ? start : end);
    }
    return null;
};
exports.downForm = intoCollection('forward');
exports.backwardDownForm = intoCollection('backward');
const topLevelAt = (source, offset) => [...(0, containers_1.outwardsFrom)((0, containers_1.containerAt)(source, offset))].find((container) => !container.isCollection);
const nextTopLevelForm = (source, { end }) => {
    const top = topLevelAt(source, end);
    const form = top && (0, containers_1.elementBeside)(source.text, top, (0, containers_1.elementAt)(source.text, top, end)?.endIndex ?? end, 'forward');
    return form ? (0, text_1.caret)(form.startIndex) : null;
};
exports.nextTopLevelForm = nextTopLevelForm;
const previousTopLevelForm = (source, { start }) => {
    const top = topLevelAt(source, start);
    const form = top && (0, containers_1.elementBeside)(source.text, top, start, 'backward');
    return form ? (0, text_1.caret)(form.startIndex) : null;
};
exports.previousTopLevelForm = previousTopLevelForm;
const spanIfSound = (form) => (isSound(form) ? (0, nodes_1.spanOf)(form) : null);
const selectForm = (source, selection) => ((0, text_1.isEmpty)(selection) ? null : (0, targets_1.targetOf)(source, selection)) ??
    spanIfSound((0, containers_1.currentForm)(source, selection.start)?.form);
exports.selectForm = selectForm;
const selectTopLevelForm = (source, { start }) => {
    const [top, ...inwards] = [...(0, containers_1.outwardsFrom)((0, containers_1.containerAt)(source, start))].reverse();
    if (!top || top.node.isError || inwards.some((container) => !container.isCollection))
        return null;
    const within = inwards.find((container) => !(0, dimming_1.isRichComment)(container.node));
    if (within?.parent)
        return spanIfSound((0, containers_1.elementAt)(source.text, within.parent, start));
    const current = (0, containers_1.currentForm)(source, start)?.form;
    const comment = inwards.at(-1);
    const isOnHead = comment && (0, containers_1.elementBeside)(source.text, comment, comment.inside.start, 'forward')?.id === current?.id;
    return spanIfSound(isOnHead ? comment.form : current);
};
exports.selectTopLevelForm = selectTopLevelForm;
