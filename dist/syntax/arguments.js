"use strict";
Object.defineProperty(exports, "__esModule", { value: true });
exports.isSplice = void 0;
exports.asArgument = asArgument;
exports.placeOf = placeOf;
exports.threadedInto = threadedInto;
const forms_1 = require("./forms");
const nodes_1 = require("./nodes");
const vocabulary_1 = require("./vocabulary");
const isSplice = (form) => form.type === 'unquote_splicing_lit' || form.type === 'splicing_read_cond_lit';
exports.isSplice = isSplice;
function asArgument({ form, parent, isElement }) {
    if (!parent || !isElement)
        return null;
    const isInConditional = (0, nodes_1.kindOf)(parent.node) === 'conditional' ||
        ((0, nodes_1.kindOf)(parent.node) === 'vector' && parent.parent && (0, exports.isSplice)(parent.parent.node));
    if (isInConditional)
        return asArgument(parent);
    const head = (0, forms_1.headOf)(parent.node);
    return head === null ? null : { call: parent, head, form };
}
function placeOf({ call, form }) {
    const before = (0, nodes_1.valuesOf)(call.node).filter(({ startIndex }) => startIndex < form.startIndex);
    if ((0, exports.isSplice)(form) || before.some(exports.isSplice))
        return null;
    return before.length + Number(threadedInto(call) === 'first');
}
function threadedInto(container) {
    const { form, node } = container;
    const argument = form.id === node.id || (0, nodes_1.kindOf)(form) === 'discard' ? asArgument(container) : null;
    const position = argument && (0, vocabulary_1.threadedPositionOf)(argument.head);
    if (!position)
        return null;
    const place = placeOf(argument);
    const hasTests = vocabulary_1.CLAUSE_FORMS.has((0, forms_1.splitName)(argument.head).name);
    return place === null || (place > 1 && (!hasTests || place % 2 === 1)) ? position : null;
}
