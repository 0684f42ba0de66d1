"use strict";
Object.defineProperty(exports, "__esModule", { value: true });
exports.cyclePrivacy = cyclePrivacy;
const containers_1 = require("../syntax/containers");
const definitions_1 = require("../syntax/definitions");
const forms_1 = require("../syntax/forms");
const holes_1 = require("../syntax/holes");
const navigation_1 = require("../syntax/navigation");
const nodes_1 = require("../syntax/nodes");
const text_1 = require("../syntax/text");
const vocabulary_1 = require("../syntax/vocabulary");
const kill_1 = require("./kill");
const plan_1 = require("./plan");
const WITH_ATTRIBUTES = ['function', 'macro', 'multimethod'];
const WITH_VAR = [...WITH_ATTRIBUTES, 'variable', 'test', 'protocol'];
function markInMap(source, map, whole) {
    (0, holes_1.requireParsed)(map, map.startIndex, map.endIndex);
    const forms = (0, nodes_1.valuesOf)(map);
    const index = forms.findIndex(({ text }, i) => i % 2 === 0 && text === ':private');
    const [key, value] = [forms[index], forms[index + 1]];
    if (!key || !value)
        return [];
    if (['false', 'nil'].includes(value.text))
        return [{ isPrivate: false, edit: { ...(0, nodes_1.extentOf)(value), text: 'true' } }];
    const entry = {
        start: key.startIndex,
        end: value.endIndex,
        container: (0, containers_1.containerAt)(source, key.startIndex),
    };
    const span = map.namedChildCount === 2 ? whole : (0, kill_1.withSurplusSpace)(source.text, entry);
    return [{ isPrivate: true, edit: (0, plan_1.replacement)(source.text, span, '') }];
}
const marksOnName = (source, name) => (0, forms_1.metadataOf)(name).flatMap((metadata) => {
    const value = (0, nodes_1.valueOf)(metadata);
    const whole = { start: metadata.startIndex, end: (0, text_1.skipWhitespace)(source.text, metadata.endIndex) };
    if (value?.text === ':private')
        return { isPrivate: true, edit: (0, plan_1.replacement)(source.text, whole, '') };
    return value && (0, nodes_1.kindOf)(value) === 'map' ? markInMap(source, value, whole) : [];
});
function marksInAttributes(source, container, { kind, docstring }) {
    const [, name] = (0, nodes_1.valuesOf)(container.node);
    const before = docstring ?? name;
    const [map, next] = before ? (0, navigation_1.keptFormsAfter)(source.text, container.node, before.endIndex, 2) : [];
    if (!WITH_ATTRIBUTES.includes(kind) || !map || !next || (0, nodes_1.kindOf)(map) !== 'map')
        return [];
    return markInMap(source, map, (0, kill_1.withSurplusSpace)(source.text, { ...(0, nodes_1.extentOf)(map), container }));
}
function toggled(source, call, definition) {
    const head = (0, forms_1.headOf)(call.node) ?? '';
    const headEnd = (0, nodes_1.valueOf)(call.node)?.endIndex ?? 0;
    const hasDash = ['defn-', 'deftest-'].includes((0, forms_1.splitName)(head).name);
    const marks = [
        ...(hasDash ? [{ isPrivate: true, edit: (0, plan_1.removal)({ start: headEnd - 1, end: headEnd }) }] : []),
        ...definition.names.flatMap((name) => marksOnName(source, name)),
        ...marksInAttributes(source, call, definition),
    ];
    const privately = marks.filter(({ isPrivate }) => isPrivate);
    if (marks.length > 0)
        return (privately.length > 0 ? privately : marks).map(({ edit }) => edit);
    if ((0, vocabulary_1.coreName)(head) === 'defn')
        return [(0, plan_1.insertion)(headEnd, '-')];
    return definition.names.map(({ startIndex }) => (0, plan_1.insertion)(startIndex, '^:private '));
}
function cyclePrivacy(source, selection, extraDefiners = []) {
    const current = (0, containers_1.insideOf)(source, (0, containers_1.currentForm)(source, selection.start)?.form);
    for (const call of (0, containers_1.outwardsFrom)(current ?? (0, containers_1.containerAt)(source, selection.start))) {
        const definition = (0, definitions_1.definitionOf)(source.text, call.node, extraDefiners);
        if (!definition)
            continue;
        if (call.node.hasError)
            return null;
        if (!WITH_VAR.includes(definition.kind) || !definition.names.some((name) => (0, nodes_1.kindOf)(name) === 'symbol'))
            return (0, plan_1.refusal)(selection, `This ${(0, forms_1.headOf)(call.node)} names no var that could be private.`);
        const edits = toggled(source, call, definition);
        return { edits, selection: (0, plan_1.mapSpan)(selection, edits, 'after') };
    }
    return (0, plan_1.refusal)(selection, 'The cursor is not in a definition.');
}
