"use strict";
Object.defineProperty(exports, "__esModule", { value: true });
exports.occurrencesAt = occurrencesAt;
exports.declarationsAt = declarationsAt;
const holes_1 = require("../syntax/holes");
const namespace_1 = require("../syntax/namespace");
const text_1 = require("../syntax/text");
const identity_1 = require("./identity");
const unclosed_1 = require("./unclosed");
const words_1 = require("./words");
function isDiscarded(context) {
    while (context && context.kind !== 'discard')
        context = context.parent;
    return context !== null;
}
function usesOfLocal(finder, word, local) {
    let form = word.context;
    while (form.parent && !form.parent.isBroken && form.parent.parent)
        form = form.parent;
    const span = form.parent?.isBroken ? (0, text_1.union)(form, (0, unclosed_1.brokenStretchAround)(finder.reading, form)) : form;
    (0, holes_1.requireParsed)(finder.reading.root, span.start, span.end);
    return [...finder.named(local.name, span)].filter((other) => other.local === local);
}
function usesInFile(finder, word) {
    const { reading } = finder;
    const file = { start: 0, end: reading.text.length };
    (0, holes_1.requireParsed)(reading.root, file.start, file.end);
    const namespace = (0, namespace_1.namespaceOf)(reading);
    const identity = (0, identity_1.identityOf)(word, namespace);
    const takesDiscards = isDiscarded(word.context);
    return [...finder.named((0, text_1.textOf)(reading.text, (0, words_1.nameSpanOf)(word)), file)].filter((other) => !other.local &&
        (0, identity_1.identityOf)(other, namespace) === identity &&
        (takesDiscards || !isDiscarded(other.context)));
}
function occurrencesAt(finder, offset) {
    const word = finder.atCursor(offset);
    if (!word)
        return [];
    if (word.local)
        return usesOfLocal(finder, word, word.local).map(words_1.nameSpanOf);
    const words = usesInFile(finder, word);
    const areAlike = words.every(({ token }) => token === word.token);
    return words.map((use) => (areAlike ? { start: use.start, end: use.end } : (0, words_1.nameSpanOf)(use)));
}
function declares({ context }) {
    const definition = context.owner?.definition;
    if (!context.isDefinedName || context.mode !== 'code' || isDiscarded(context))
        return false;
    return !definition?.dispatch && (definition?.kind !== 'spec' || context.kind === 'keyword');
}
function declarationsAt(finder, offset) {
    const word = finder.atCursor(offset);
    if (!word)
        return [];
    if (word.local)
        return word.local.sites;
    const declared = usesInFile(finder, word).filter(declares);
    const factory = /^(map)?->(?=.)/.exec(word.token)?.[0];
    if (declared.length > 0 || !factory)
        return declared.map(words_1.nameSpanOf);
    const type = { ...word, start: word.start + factory.length, token: word.token.slice(factory.length) };
    return usesInFile(finder, type)
        .filter((use) => declares(use) && ['record', 'type'].includes(use.context.owner?.definition?.kind ?? ''))
        .map(words_1.nameSpanOf);
}
