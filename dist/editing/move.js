"use strict";
Object.defineProperty(exports, "__esModule", { value: true });
exports.selectTopLevelForm = exports.selectForm = exports.previousTopLevelForm = exports.nextTopLevelForm = exports.downForm = exports.upForm = exports.backwardForm = exports.forwardForm = void 0;
const containers_1 = require("../syntax/containers");
const dimming_1 = require("../syntax/dimming");
const forms_1 = require("../syntax/forms");
const navigation_1 = require("../syntax/navigation");
const nodes_1 = require("../syntax/nodes");
const text_1 = require("../syntax/text");
const isSound = (form) => Boolean(form && !form.hasError);
const overForm = (direction) => (source, selection) => {
    const offset = direction === 'forward' ? selection.end : selection.start;
    const form = (0, containers_1.elementBeside)(source.text, (0, containers_1.containerAt)(source, offset), offset, direction);
    return isSound(form) ? (0, text_1.caret)(direction === 'forward' ? form.endIndex : form.startIndex) : null;
};
exports.forwardForm = overForm('forward');
exports.backwardForm = overForm('backward');
const upForm = (source, { start }) => {
    const literal = (0, navigation_1.literalAround)(source, start);
    if (literal && (0, nodes_1.isQuotedText)(literal))
        return (0, text_1.caret)(literal.startIndex);
    const container = (0, containers_1.containerAt)(source, start);
    return container.isCollection ? (0, text_1.caret)(container.form.startIndex) : null;
};
exports.upForm = upForm;
const downForm = (source, { end }) => {
    const container = (0, containers_1.containerAt)(source, end);
    let form = (0, containers_1.elementBeside)(source.text, container, end, 'forward');
    for (; form; form = (0, containers_1.elementBeside)(source.text, container, form.endIndex, 'forward')) {
        const core = (0, forms_1.withoutPrefixes)(form);
        const inside = (0, nodes_1.isCollection)(core) ? (0, forms_1.delimitersOf)(core).inside.start : -1;
        if (inside > end)
            return (0, text_1.caret)(inside);
    }
    return null;
};
exports.downForm = downForm;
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
const selectForm = (source, { start }) => spanIfSound((0, containers_1.currentForm)(source, start)?.form);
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
