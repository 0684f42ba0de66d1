"use strict";
Object.defineProperty(exports, "__esModule", { value: true });
exports.lineAt = void 0;
exports.contentTypes = contentTypes;
exports.patternSpans = patternSpans;
const structureOf = (query) => query.replace(/"(?:[^"\\]|\\.)*"|;.*/g, (text) => ' '.repeat(text.length));
function startOfGroup(structure, end) {
    let depth = 0;
    for (let offset = end; offset > 0; offset--) {
        const character = structure.charAt(offset);
        if (')]'.includes(character))
            depth++;
        else if ('(['.includes(character) && --depth === 0)
            return offset;
    }
    return 0;
}
function contentTypes(query) {
    const structure = structureOf(query);
    const types = new Set();
    for (const capture of structure.matchAll(/([)\]_])(?:[\s*+?]|@[\w.-]+)*?@injection\.content(?![\w.-])/g)) {
        if (capture[1] === '_')
            return null;
        const group = structure.slice(startOfGroup(structure, capture.index), capture.index + 1);
        const named = [...group.matchAll(/\(\s*(\w+)/g)].map(([, type = '']) => type);
        const candidates = /^\(\s*\w/.test(group) ? named.slice(0, 1) : named;
        if (candidates.includes('_'))
            return null;
        for (const type of candidates)
            types.add(type);
    }
    return [...types];
}
function patternSpans(query) {
    const structure = structureOf(query);
    const starts = [];
    let depth = 0;
    for (const { 0: bracket, index } of structure.matchAll(/[()[\]]/g)) {
        if (')]'.includes(bracket))
            depth--;
        else if (depth++ === 0)
            starts.push(index);
    }
    return starts.map((start, index) => ({ start, end: starts[index + 1] ?? query.length }));
}
const lineAt = (query, offset) => query.slice(0, offset).split('\n').length;
exports.lineAt = lineAt;
