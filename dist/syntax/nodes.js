"use strict";
Object.defineProperty(exports, "__esModule", { value: true });
exports.tagOf = exports.branchesOf = exports.valuesOf = exports.valueOf = exports.childrenOf = exports.extentOf = exports.isForm = exports.isAtom = exports.isQuotedText = exports.isPrefixed = exports.isCollection = exports.isCall = exports.typesOfKind = exports.kindOf = exports.kindOfType = exports.sourceOf = void 0;
exports.textOfTree = textOfTree;
exports.spanOf = spanOf;
const text_1 = require("./text");
function textOfTree(tree) {
    const { textCallback } = tree;
    return textCallback(0) ?? '';
}
const sourceOf = (tree) => ({ root: tree.rootNode, text: textOfTree(tree) });
exports.sourceOf = sourceOf;
const KINDS = {
    list_lit: 'list',
    anon_fn_lit: 'function',
    vec_lit: 'vector',
    map_lit: 'map',
    ns_map_lit: 'map',
    set_lit: 'set',
    read_cond_lit: 'conditional',
    splicing_read_cond_lit: 'conditional',
    quoting_lit: 'quote',
    syn_quoting_lit: 'syntax-quote',
    unquoting_lit: 'unquote',
    unquote_splicing_lit: 'unquote',
    derefing_lit: 'deref',
    var_quoting_lit: 'var',
    evaling_lit: 'eval',
    tagged_or_ctor_lit: 'tagged',
    dis_expr: 'discard',
    meta_lit: 'metadata',
    old_meta_lit: 'metadata',
    str_lit: 'string',
    regex_lit: 'regex',
    str_content: 'content',
    regex_content: 'content',
    escape_sequence: 'escape',
    invalid_escape: 'escape',
    sym_lit: 'symbol',
    kwd_lit: 'keyword',
    num_lit: 'number',
    sym_val_lit: 'number',
    char_lit: 'character',
    bool_lit: 'boolean',
    nil_lit: 'nil',
    comment: 'comment',
    ERROR: 'error',
};
const KIND_BY_TYPE = new Map(Object.entries(KINDS));
const kindOfType = (type) => KIND_BY_TYPE.get(type) ?? 'part';
exports.kindOfType = kindOfType;
const kindOf = (node) => (0, exports.kindOfType)(node.type);
exports.kindOf = kindOf;
const typesOfKind = (...kinds) => [...KIND_BY_TYPE].filter(([, kind]) => kinds.includes(kind)).map(([type]) => type);
exports.typesOfKind = typesOfKind;
function anyOf(...kinds) {
    const types = new Set((0, exports.typesOfKind)(...kinds));
    return (node) => types.has(node.type);
}
exports.isCall = anyOf('list', 'function');
exports.isCollection = anyOf('list', 'function', 'vector', 'map', 'set', 'conditional');
exports.isPrefixed = anyOf('quote', 'syntax-quote', 'unquote', 'deref', 'var', 'eval', 'tagged', 'discard');
exports.isQuotedText = anyOf('string', 'regex');
exports.isAtom = anyOf('symbol', 'keyword', 'number', 'character', 'boolean', 'nil', 'string', 'regex');
const isForm = (node) => (0, exports.isAtom)(node) || (0, exports.isCollection)(node) || (0, exports.isPrefixed)(node);
exports.isForm = isForm;
const extentOf = (node) => ({ start: node.startIndex, end: node.endIndex });
exports.extentOf = extentOf;
function spanOf(node) {
    const start = node.startIndex;
    return { start, end: (0, exports.kindOf)(node) === 'comment' ? start + (0, text_1.lineEnd)(node.text, 0) : node.endIndex };
}
const childrenOf = (node) => node.children.filter((child) => child !== null);
exports.childrenOf = childrenOf;
const valueOf = (node) => node.childForFieldName('value');
exports.valueOf = valueOf;
const valuesOf = (node) => node.childrenForFieldName('value').filter((child) => child !== null);
exports.valuesOf = valuesOf;
const branchesOf = (node) => (0, exports.valuesOf)(node).filter((_, index) => index % 2 === 1);
exports.branchesOf = branchesOf;
const tagOf = (node) => node.childForFieldName('tag');
exports.tagOf = tagOf;
