"use strict";
Object.defineProperty(exports, "__esModule", { value: true });
exports.isTruthy = exports.lookUp = exports.textOfDatum = exports.readDatum = exports.DataError = void 0;
exports.soundRoot = soundRoot;
exports.readData = readData;
exports.entriesOf = entriesOf;
const breakage_1 = require("./breakage");
const forms_1 = require("./forms");
const nodes_1 = require("./nodes");
class DataError extends Error {
    constructor(line, reason) {
        super(`line ${line}: ${reason}`);
    }
}
exports.DataError = DataError;
const DEEPEST = 100;
const ESCAPED = { n: '\n', t: '\t', r: '\r', b: '\b', f: '\f' };
const lineOf = (node) => node.startPosition.row + 1;
function stringValue(node) {
    const content = (0, nodes_1.valueOf)(node);
    const invalid = content && (0, nodes_1.childrenOf)(content).find(({ type }) => type === 'invalid_escape');
    if (invalid)
        throw new DataError(lineOf(invalid), `${invalid.text} is not an escape; write a backslash twice`);
    return (content?.text ?? '').replace(/\\(u....|[0-7]{1,3}|.)/g, (_, code) => {
        if (code[0] === 'u')
            return String.fromCharCode(parseInt(code.slice(1), 16));
        return /\d/.test(code) ? String.fromCharCode(parseInt(code, 8)) : (ESCAPED[code] ?? code);
    });
}
function qualified(key, namespace) {
    if (!namespace || (key.type !== 'symbol' && key.type !== 'keyword') || key.text.includes('/'))
        return key;
    return { ...key, text: key.text.replace(/^:?/, (colon) => `${colon}${namespace}/`) };
}
function read(node, depth) {
    const line = lineOf(node);
    if (depth > DEEPEST)
        throw new DataError(line, `collections are nested more than ${DEEPEST} deep`);
    const items = () => (0, nodes_1.valuesOf)(node).map((item) => read(item, depth + 1));
    const value = (0, nodes_1.valueOf)(node);
    switch ((0, nodes_1.kindOf)(node)) {
        case 'symbol':
            return { line, type: 'symbol', text: (0, forms_1.symbolText)(node) ?? '' };
        case 'keyword':
            return { line, type: 'keyword', text: node.text };
        case 'string':
            return { line, type: 'string', text: stringValue(node) };
        case 'regex':
            return { line, type: 'regex', text: value?.text ?? '' };
        case 'list':
        case 'vector':
        case 'set':
            return { line, type: 'sequence', items: items() };
        case 'map': {
            const forms = items();
            if (forms.length % 2 === 1)
                throw new DataError(line, 'a map has a key without a value');
            const namespace = node.childForFieldName('prefix')?.text.slice(1);
            return {
                line,
                type: 'map',
                entries: forms.flatMap((key, i) => (i % 2 ? [] : [[qualified(key, namespace), forms[i + 1] ?? key]])),
            };
        }
        default: {
            const isRegex = value && (0, nodes_1.kindOf)(value) === 'string' && (0, forms_1.symbolText)((0, nodes_1.tagOf)(node)) === 're';
            return isRegex
                ? { line, type: 'regex', text: stringValue(value) }
                : { line, type: 'other', text: node.text };
        }
    }
}
const readDatum = (node) => read(node, 0);
exports.readDatum = readDatum;
function soundRoot(source) {
    if (!source.root.hasError)
        return source.root;
    const { line, reason } = (0, breakage_1.breakageOf)(source);
    throw new DataError(line, reason);
}
function readData(source) {
    const first = (0, nodes_1.childrenOf)(soundRoot(source)).find((node) => (0, nodes_1.isForm)(node) && (0, nodes_1.kindOf)(node) !== 'discard');
    return first ? (0, exports.readDatum)(first) : null;
}
const textOfDatum = (datum) => datum && 'text' in datum ? datum.text : undefined;
exports.textOfDatum = textOfDatum;
function entriesOf(datum, what) {
    if (!datum || (0, exports.textOfDatum)(datum) === 'nil')
        return [];
    if (datum.type !== 'map')
        throw new DataError(datum.line, `${what} must be a map`);
    return datum.entries;
}
const lookUp = (map, key, what) => entriesOf(map, what).findLast(([candidate]) => (0, exports.textOfDatum)(candidate) === key)?.[1];
exports.lookUp = lookUp;
const isTruthy = (datum) => datum !== undefined && !(datum.type === 'other' && (datum.text === 'false' || datum.text === 'nil'));
exports.isTruthy = isTruthy;
