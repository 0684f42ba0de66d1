"use strict";
Object.defineProperty(exports, "__esModule", { value: true });
exports.symbolScope = symbolScope;
exports.symbolRoles = symbolRoles;
exports.keywordRoles = keywordRoles;
const forms_1 = require("../syntax/forms");
const vocabulary_1 = require("../syntax/vocabulary");
const NONE = [];
const KEYWORD = 'keyword.control.clojure';
const DEPRECATED = 'invalid.deprecated.clojure';
const DEFINITION = 'meta.definition.global.clojure';
const DEFINED_NAME = [DEFINITION, 'entity.global.clojure'];
const CONTROL_FAMILIES = [
    [/^if($|-)/, ['keyword.control.conditional.if.clojure']],
    [/^when($|-)/, ['keyword.control.conditional.when.clojure']],
    [/^cond/, ['keyword.control.conditional.cond.clojure']],
    [/^js\*$/, ['keyword.control.js.clojure']],
    [/^do$/, [KEYWORD, 'storage.control.clojure']],
    [/^comment$/, [DEFINITION, KEYWORD]],
];
const CONTROL_SCOPES = new Map([...vocabulary_1.CONTROL_FORMS].map((name) => [
    name,
    CONTROL_FAMILIES.find(([family]) => family.test(name))?.[1] ?? [KEYWORD],
]));
function headScopes(symbol, { markDeprecations, extraDefiners }) {
    const name = (0, vocabulary_1.coreName)(symbol);
    if (name === 'use' && markDeprecations)
        return [DEPRECATED];
    const control = name === null ? undefined : CONTROL_SCOPES.get(name);
    if (control)
        return control;
    const definer = (0, vocabulary_1.definerFor)(symbol, extraDefiners);
    if (definer)
        return definer.kind === 'namespace' ? [DEFINITION, KEYWORD] : [KEYWORD];
    return ['entity.name.function.clojure', ...spellingScopes(symbol)];
}
function spellingScopes(symbol) {
    if (!/[.*/]/.test(symbol))
        return NONE;
    const { namespace, name } = (0, forms_1.splitName)(symbol);
    if (/^\.-./.test(name))
        return ['variable.other.property.clojure'];
    if (/^\.[^.]/.test(name))
        return ['entity.name.function.method.clojure'];
    if (/[^.]\.$/.test(name) || (name === 'new' && namespace !== null))
        return ['entity.name.type.class.constructor.clojure'];
    if (namespace === 'js')
        return ['support.variable.interop.clojure'];
    return /^\*[^*].*\*$/.test(name) ? ['variable.other.dynamic.clojure'] : NONE;
}
function symbolScope({ mode }, symbol, scope) {
    if (mode !== 'template')
        return scope;
    return symbol.endsWith('#') ? 'meta.symbol.generated.clojure' : 'meta.symbol.syntax-quoted.clojure';
}
function symbolRoles(context, symbol, settings) {
    if (context.isHead)
        return ['meta.expression.clojure', ...headScopes(symbol, settings)];
    if (context.isDefinedName)
        return DEFINED_NAME;
    if (context.isTag)
        return ['entity.name.tag.clojure'];
    if (context.isTypeHint)
        return ['storage.type.hint.clojure'];
    if (context.mode === 'data')
        return NONE;
    if (context.isInFunctionLiteral && /^%(\d*|&)$/.test(symbol))
        return ['variable.parameter.clojure'];
    return spellingScopes(symbol);
}
function keywordRoles(context, keyword, settings) {
    if (context.isDefinedName)
        return DEFINED_NAME;
    const isUseClause = keyword === ':use' &&
        context.parent?.kind === 'list' &&
        context.parent.owner?.definition?.kind === 'namespace';
    return isUseClause && settings.markDeprecations ? [DEPRECATED] : NONE;
}
