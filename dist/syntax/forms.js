"use strict";
Object.defineProperty(exports, "__esModule", { value: true });
exports.headOf = exports.bareSpan = void 0;
exports.metadataOf = metadataOf;
exports.bareStart = bareStart;
exports.withoutPrefixes = withoutPrefixes;
exports.delimitersOf = delimitersOf;
exports.splitName = splitName;
exports.symbolText = symbolText;
exports.hasAsidesInPrefixes = hasAsidesInPrefixes;
const nodes_1 = require("./nodes");
function metadataOf(node) {
    const metadata = [];
    for (let index = 0, child = node.child(0); child; child = node.child(++index)) {
        const kind = (0, nodes_1.kindOf)(child);
        if (kind === 'metadata')
            metadata.push(child);
        else if (metadata.length === 0 || (kind !== 'comment' && kind !== 'discard'))
            break;
    }
    return metadata;
}
function bareStart(node) {
    const first = node.firstChild;
    if (!first || (0, nodes_1.kindOf)(first) !== 'metadata')
        return node.startIndex;
    for (let index = 1, child = node.child(1); child; child = node.child(++index)) {
        if ((0, nodes_1.kindOf)(child) === 'part')
            return child.startIndex;
    }
    return node.startIndex;
}
const bareSpan = (node) => ({ start: bareStart(node), end: node.endIndex });
exports.bareSpan = bareSpan;
function withoutPrefixes(node) {
    let form = node;
    while ((0, nodes_1.isPrefixed)(form)) {
        const inner = (0, nodes_1.valueOf)(form);
        if (!inner)
            break;
        form = inner;
    }
    return form;
}
function delimitersOf(node) {
    const open = node.childForFieldName('open')?.endIndex ?? node.startIndex;
    const close = node.lastChild?.startIndex ?? node.endIndex;
    return {
        opener: { start: bareStart(node), end: open },
        inside: { start: open, end: close },
        closer: { start: close, end: node.endIndex },
    };
}
function splitName(text) {
    const slash = text.indexOf('/');
    return slash > 0
        ? { namespace: text.slice(0, slash), name: text.slice(slash + 1) }
        : { namespace: null, name: text };
}
function symbolText(node) {
    if (!node || (0, nodes_1.kindOf)(node) !== 'symbol')
        return null;
    const { text } = node;
    return text[0] === '^' || text[0] === '#' ? text.slice(bareStart(node) - node.startIndex) : text;
}
const headOf = (node) => ((0, nodes_1.isCall)(node) ? symbolText((0, nodes_1.valueOf)(node)) : null);
exports.headOf = headOf;
function hasAsidesInPrefixes(form) {
    const isAside = (node) => (0, nodes_1.kindOf)(node) === 'comment' || (0, nodes_1.kindOf)(node) === 'discard';
    const core = withoutPrefixes(form);
    for (let node = form; node && node.id !== core.id; node = (0, nodes_1.valueOf)(node)) {
        if ((0, nodes_1.childrenOf)(node).some(isAside))
            return true;
    }
    const start = delimitersOf(core).inside.start;
    for (let index = 0, child = core.child(0); child && child.startIndex < start; child = core.child(++index)) {
        if (isAside(child))
            return true;
    }
    return false;
}
