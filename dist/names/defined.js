"use strict";
Object.defineProperty(exports, "__esModule", { value: true });
exports.formBefore = void 0;
exports.isTopLevel = isTopLevel;
exports.definitionAt = definitionAt;
exports.isNameInUnclosedDefinition = isNameInUnclosedDefinition;
exports.isFunctionName = isFunctionName;
exports.isDocstring = isDocstring;
const binders_1 = require("../syntax/binders");
const definers_1 = require("../syntax/definers");
const definitions_1 = require("../syntax/definitions");
const forms_1 = require("../syntax/forms");
const navigation_1 = require("../syntax/navigation");
const nodes_1 = require("../syntax/nodes");
const vocabulary_1 = require("../syntax/vocabulary");
const bindings_1 = require("./bindings");
const functions_1 = require("./functions");
const reader_1 = require("./reader");
const holdsTopLevelForms = ({ kind, head }) => kind === 'conditional' || ['do', 'comment'].includes((0, vocabulary_1.coreName)(head) ?? '');
function isTopLevel(context) {
    let { parent, start } = context;
    while (parent && !parent.isBroken && holdsTopLevelForms(parent))
        ({ parent, start } = parent);
    return parent?.isBroken ? context.reading.openBrackets.at(start).length === 0 : !parent?.parent;
}
function guessDefiner({ reading, node, isBroken }) {
    const forms = new reader_1.Form(reading, (0, forms_1.bareStart)(node), isBroken).elements();
    const isFunction = (0, reader_1.next)(forms) && (0, reader_1.next)(forms) && (0, functions_1.readPossibleFunction)(new bindings_1.Bindings(), forms);
    return { kind: isFunction ? 'function' : 'variable', docstring: 'before-value' };
}
function definitionAt(list, head) {
    const { text, settings } = list.reading;
    const definer = (0, definers_1.definerFor)(head, settings.extraDefiners);
    if (definer)
        return (0, definitions_1.definitionBy)(definer, text, list.node);
    if ((0, definers_1.isRegistrar)(head)) {
        const [name] = (0, navigation_1.keptFormsAfter)(text, list.node, list.headEnd, 1);
        return name && (0, nodes_1.kindOf)(name) === 'keyword' ? { kind: 'handler', names: [name] } : null;
    }
    if (!(0, definers_1.isNamedLikeDefiner)(head) || !isTopLevel(list))
        return null;
    const definition = (0, definitions_1.definitionBy)(guessDefiner(list), text, list.node);
    return definition.names.length > 0 ? definition : null;
}
function isNameInUnclosedDefinition({ parent, reading, mode, start, end }) {
    const openers = parent?.isBroken && mode === 'code' ? reading.openBrackets.at(start) : [];
    const opener = openers.at(-1);
    if (opener === undefined || reading.text[opener] !== '(')
        return false;
    const forms = new reader_1.Form(reading, opener, true).elements();
    const head = reading.likeOf((0, reader_1.next)(forms)?.token ?? '');
    const isDefiner = (0, definers_1.definerFor)(head, reading.settings.extraDefiners) ?? (openers.length === 1 && (0, definers_1.isNamedLikeDefiner)(head));
    return isDefiner !== false && (0, reader_1.next)(forms)?.end === end;
}
function isFunctionName({ parent, start, reading }) {
    if (!parent || binders_1.SHAPES.get((0, vocabulary_1.coreName)(parent.head) ?? '') !== 'fn')
        return false;
    return (0, navigation_1.keptFormsAfter)(reading.text, parent.node, parent.headEnd, 1)[0]?.startIndex === start;
}
const formBefore = ({ parent, start, reading }) => parent && (0, navigation_1.formBeside)(reading.text, parent.node, start, 'backward');
exports.formBefore = formBefore;
function isAttributeMap(map) {
    const definition = map.parent?.definition;
    if (!definition || definition.kind === 'variable' || definition.kind === 'handler')
        return false;
    const previous = (0, exports.formBefore)(map);
    return definition.names.some(({ id }) => id === previous?.id);
}
function isDocstring(string) {
    const parent = string?.parent;
    if (!parent)
        return false;
    if (parent.definition)
        return parent.definition.docstring?.startIndex === string.start;
    if (parent.kind !== 'map' || !(parent.parent?.kind === 'metadata' || isAttributeMap(parent)))
        return false;
    return (0, exports.formBefore)(string)?.text === ':doc';
}
