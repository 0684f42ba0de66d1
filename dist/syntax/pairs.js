"use strict";
Object.defineProperty(exports, "__esModule", { value: true });
exports.pairsIn = pairsIn;
const forms_1 = require("./forms");
const navigation_1 = require("./navigation");
const nodes_1 = require("./nodes");
const vocabulary_1 = require("./vocabulary");
const leadingForms = (text, container, count) => (0, navigation_1.keptFormsAfter)(text, container.node, container.inside.start, count);
const isFirstArgument = (text, form, call) => leadingForms(text, call, 2)[1]?.id === form.id;
function isBindingVector(text, { form, parent }) {
    if (!parent?.isCollection)
        return false;
    const head = (0, forms_1.headOf)(parent.node);
    if (head !== null)
        return vocabulary_1.BINDING_FORMS.has((0, forms_1.splitName)(head).name) && isFirstArgument(text, form, parent);
    if ((0, nodes_1.kindOf)(parent.node) !== 'vector' || !parent.parent || (0, forms_1.headOf)(parent.parent.node) === null)
        return false;
    const bindings = (0, nodes_1.valuesOf)(parent.node);
    const modifier = bindings[bindings.findIndex(({ id }) => id === form.id) - 1];
    return modifier?.text === ':let' && isBindingVector(text, parent);
}
function isThreadedInto(text, { form, parent }) {
    if (!parent || !vocabulary_1.THREAD_FIRST_FORMS.has((0, vocabulary_1.coreName)((0, forms_1.headOf)(parent.node)) ?? ''))
        return false;
    return !isFirstArgument(text, form, parent);
}
function formsBeforePairs(text, container) {
    const kind = (0, nodes_1.kindOf)(container.node);
    if (kind === 'map' || kind === 'conditional')
        return 0;
    if (kind === 'vector')
        return isBindingVector(text, container) ? 0 : undefined;
    const count = vocabulary_1.CLAUSE_FORMS.get((0, vocabulary_1.coreName)((0, forms_1.headOf)(container.node)) ?? '');
    return count !== undefined && count > 1 && isThreadedInto(text, container) ? count - 1 : count;
}
function pairsIn(text, container) {
    const skipped = formsBeforePairs(text, container);
    if (skipped === undefined)
        return [];
    const forms = (0, nodes_1.valuesOf)(container.node).filter((form) => !(0, navigation_1.isRemark)(text, form));
    const pairs = [];
    for (let index = skipped; index < forms.length; index += 2) {
        const key = forms[index];
        if (skipped === vocabulary_1.CLAUSE_FORMS.get('condp') && forms[index + 1]?.text === ':>>')
            index++;
        const value = forms[index + 1];
        if (key && value)
            pairs.push({ start: key.startIndex, end: value.endIndex });
    }
    return pairs;
}
