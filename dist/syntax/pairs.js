"use strict";
Object.defineProperty(exports, "__esModule", { value: true });
exports.pairsIn = pairsIn;
const arguments_1 = require("./arguments");
const forms_1 = require("./forms");
const navigation_1 = require("./navigation");
const nodes_1 = require("./nodes");
const vocabulary_1 = require("./vocabulary");
function isBindingVector(vector) {
    const { form, parent } = vector;
    const argument = (0, arguments_1.asArgument)(vector);
    if (argument)
        return vocabulary_1.BINDING_FORMS.has((0, forms_1.splitName)(argument.head).name) && (0, arguments_1.placeOf)(argument) === 1;
    if (!parent || (0, nodes_1.kindOf)(parent.node) !== 'vector' || !isBindingVector(parent))
        return false;
    const bindings = (0, nodes_1.valuesOf)(parent.node);
    return bindings[bindings.findIndex(({ id }) => id === form.id) - 1]?.text === ':let';
}
function formsBeforePairs(container) {
    const kind = (0, nodes_1.kindOf)(container.node);
    if (kind === 'map' || kind === 'conditional')
        return 0;
    if (kind === 'vector')
        return isBindingVector(container) ? 0 : undefined;
    const name = (0, vocabulary_1.coreName)((0, forms_1.headOf)(container.node)) ?? '';
    const count = vocabulary_1.CLAUSE_FORMS.get(name) ?? vocabulary_1.PAIR_FUNCTIONS.get(name);
    if (count === undefined || (0, arguments_1.threadedInto)(container) !== 'first')
        return count;
    return count > 1 ? count - 1 : count + 1;
}
function pairsIn(text, container) {
    const skipped = formsBeforePairs(container);
    if (skipped === undefined)
        return [];
    const forms = (0, nodes_1.valuesOf)(container.node).filter((form) => !(0, navigation_1.isRemark)(text, form));
    const isCondp = (0, vocabulary_1.coreName)((0, forms_1.headOf)(container.node)) === 'condp';
    const pairs = [];
    for (let index = skipped; index < forms.length; index += 2) {
        const key = forms[index];
        if (isCondp && forms[index + 1]?.text === ':>>')
            index++;
        const value = forms[index + 1];
        if (key && value)
            pairs.push({ start: key.startIndex, end: value.endIndex });
    }
    return pairs;
}
