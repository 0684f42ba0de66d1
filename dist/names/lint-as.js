"use strict";
Object.defineProperty(exports, "__esModule", { value: true });
exports.NO_LINT_AS = void 0;
exports.lintAsFrom = lintAsFrom;
exports.macrosOf = macrosOf;
const util_1 = require("util");
const data_1 = require("../syntax/data");
const forms_1 = require("../syntax/forms");
const namespace_1 = require("../syntax/namespace");
exports.NO_LINT_AS = new Map();
function lintAsFrom(configuration) {
    const lintAs = new Map();
    for (const [macro, like] of (0, data_1.entriesOf)((0, data_1.lookUp)(configuration, ':lint-as', 'the configuration'), ':lint-as')) {
        if (macro.type !== 'symbol' || like.type !== 'symbol')
            throw new data_1.DataError(macro.line, 'each entry of :lint-as must be two symbols');
        lintAs.set(macro.text, like.text === 'clj-kondo.lint-as/def-catch-all' ? 'def' : like.text);
    }
    return lintAs;
}
function* spellingsOf(symbol, { name: own, aliases, refers, referAll }) {
    const { namespace, name } = (0, forms_1.splitName)(symbol);
    if (namespace === null)
        return;
    yield symbol;
    for (const [alias, library] of aliases)
        if (library === namespace)
            yield `${alias}/${name}`;
    const isInReach = namespace === (own ?? 'user') || referAll.includes(namespace);
    if (refers.has(name) ? refers.get(name) === namespace : isInReach)
        yield name;
}
const resolved = new WeakMap();
function macrosOf(source, settings) {
    const known = resolved.get(settings);
    if (typeof known?.header === 'string' && source.text.startsWith(known.header))
        return known.macros;
    const found = new Map(Object.entries(settings.dialect.macros ?? {}));
    const namespace = settings.lintAs.size > 0 ? (0, namespace_1.namespaceOf)(source) : null;
    for (const [macro, like] of settings.lintAs)
        for (const spelling of namespace ? spellingsOf(macro, namespace) : [])
            found.set(spelling, like);
    const macros = known && (0, util_1.isDeepStrictEqual)(known.macros, found) ? known.macros : found;
    const end = namespace ? namespace.end : 0;
    resolved.set(settings, { header: end === null ? null : source.text.slice(0, end), macros });
    return macros;
}
