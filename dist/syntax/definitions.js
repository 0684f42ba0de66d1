"use strict";
Object.defineProperty(exports, "__esModule", { value: true });
exports.definitionOf = definitionOf;
exports.definitionBy = definitionBy;
exports.signatureOf = signatureOf;
const definers_1 = require("./definers");
const forms_1 = require("./forms");
const navigation_1 = require("./navigation");
const nodes_1 = require("./nodes");
function namesIn(form) {
    if (!form)
        return [];
    const candidates = (0, nodes_1.kindOf)(form) === 'conditional' ? (0, nodes_1.branchesOf)(form) : [form];
    return candidates.filter((node) => (0, nodes_1.kindOf)(node) === 'symbol');
}
function definitionOf(text, list, extraDefiners) {
    const head = (0, forms_1.headOf)(list);
    const definer = head === null ? undefined : (0, definers_1.definerFor)(head, extraDefiners);
    return definer ? definitionBy(definer, text, list) : null;
}
function definitionBy(definer, text, list) {
    const [name, ...rest] = (0, navigation_1.keptFormsAfter)(text, list, (0, nodes_1.valueOf)(list)?.endIndex ?? 0, 5);
    if (name && (0, nodes_1.kindOf)(name) === 'keyword') {
        return { kind: definer.kind === 'variable' ? 'spec' : definer.kind, names: [name] };
    }
    const [second, third] = rest[0]?.text === ':-' ? rest.slice(2) : rest;
    const mayBeDocumented = definer.docstring === 'always' || (definer.docstring === 'before-value' && third);
    return {
        kind: definer.kind,
        names: namesIn(name),
        docstring: mayBeDocumented && second && (0, nodes_1.kindOf)(second) === 'string' ? second : undefined,
        dispatch: definer.kind === 'method' ? second : undefined,
    };
}
function signatureOf(list) {
    if (!(0, nodes_1.isCall)(list))
        return null;
    const [name, ...rest] = (0, nodes_1.valuesOf)(list);
    return { kind: 'method', names: namesIn(name), docstring: rest.find((form) => (0, nodes_1.kindOf)(form) === 'string') };
}
