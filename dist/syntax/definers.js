"use strict";
Object.defineProperty(exports, "__esModule", { value: true });
exports.isRegistrar = exports.isNamedLikeDefiner = void 0;
exports.definerFor = definerFor;
const forms_1 = require("./forms");
const DEFINERS = new Map([
    ['ns', { kind: 'namespace', docstring: 'always' }],
    ['def', { kind: 'variable', docstring: 'before-value' }],
    ['defonce', { kind: 'variable', docstring: 'before-value' }],
    ['goog-define', { kind: 'variable' }],
    ['defn', { kind: 'function', docstring: 'always' }],
    ['defn-', { kind: 'function', docstring: 'always' }],
    ['definline', { kind: 'function', docstring: 'always' }],
    ['defmacro', { kind: 'macro', docstring: 'always' }],
    ['defmulti', { kind: 'multimethod', docstring: 'always' }],
    ['defmethod', { kind: 'method' }],
    ['defprotocol', { kind: 'protocol', docstring: 'always' }],
    ['definterface', { kind: 'protocol' }],
    ['defrecord', { kind: 'record' }],
    ['defstruct', { kind: 'record' }],
    ['deftype', { kind: 'type' }],
    ['deftest', { kind: 'test' }],
    ['deftest-', { kind: 'test' }],
    ['defspec', { kind: 'test' }],
    ['fdef', { kind: 'spec' }],
]);
const EXTRA_DEFINER = { kind: 'function', docstring: 'before-value', isOpaque: true };
function definerFor(head, extraDefiners) {
    const { namespace, name } = (0, forms_1.splitName)(head);
    const definer = name === 'ns' && namespace !== null ? undefined : DEFINERS.get(name);
    return (definer ?? (extraDefiners.includes(head) || extraDefiners.includes(name) ? EXTRA_DEFINER : undefined));
}
const DEFINER_NAME = /^def(?!ault|lat[eio]|lect|icit|init[ei]|ect|eat|en[cds]e?\b|rag|er(r[ae]|s?\b))[^.]+$/;
const isNamedLikeDefiner = (head) => DEFINER_NAME.test((0, forms_1.splitName)(head).name);
exports.isNamedLikeDefiner = isNamedLikeDefiner;
const isRegistrar = (head) => (0, forms_1.splitName)(head).name.startsWith('reg-');
exports.isRegistrar = isRegistrar;
