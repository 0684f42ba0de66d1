"use strict";
Object.defineProperty(exports, "__esModule", { value: true });
exports.DECLARED_REACH = void 0;
exports.declaredRules = declaredRules;
const forms_1 = require("../syntax/forms");
const navigation_1 = require("../syntax/navigation");
const nodes_1 = require("../syntax/nodes");
const KEY = ':style/indent';
exports.DECLARED_REACH = 3;
const itemsOf = (node) => ['vector', 'list'].includes((0, nodes_1.kindOf)(node)) ? (0, nodes_1.valuesOf)(node) : null;
const countOf = (node) => /^\d+$/.test(node?.text ?? '') ? Number(node?.text) : undefined;
function depthOfBodies(spec) {
    for (let depth = 0; spec && depth <= exports.DECLARED_REACH; depth++) {
        if (spec.text === ':defn' || countOf(spec) !== undefined)
            return depth;
        spec = itemsOf(spec)?.[0];
    }
    return undefined;
}
function specsOf(value) {
    const bare = ((0, nodes_1.kindOf)(value) === 'quote' && (0, nodes_1.valueOf)(value)) || value;
    const [own, ...others] = itemsOf(bare) ?? [bare];
    const special = countOf(own);
    const specs = own?.text === ':defn' ? [{ type: 'inner', depth: 0 }] : [];
    if (special !== undefined)
        specs.push({ type: 'block', special });
    others.forEach((spec, index) => {
        const depth = depthOfBodies(spec);
        if (depth !== undefined)
            specs.push({ type: 'inner', depth, argument: index < others.length - 1 ? index : undefined });
    });
    return specs;
}
function declarationAt({ root, text }, offset, name) {
    const [key, map, ...above] = (0, navigation_1.pathTo)(root, { start: offset, end: offset + KEY.length }).reverse();
    const isMetadata = above[0] !== undefined && (0, nodes_1.kindOf)(above[0]) === 'metadata';
    const definition = above[isMetadata ? 2 : 0];
    if (key?.text !== KEY || !map || (0, nodes_1.kindOf)(map) !== 'map' || !definition)
        return undefined;
    const definer = (0, forms_1.splitName)((0, forms_1.headOf)(definition) ?? '').name;
    const [, named, ...rest] = definer.startsWith('def') ? (0, nodes_1.valuesOf)(definition) : [];
    const isInBody = rest.some((form) => (0, nodes_1.kindOf)(form) === 'vector' && form.startIndex < offset);
    const isOfName = isMetadata ? above[1]?.id === named?.id : !isInBody && !/^def(once)?$/.test(definer);
    return isOfName && (0, forms_1.symbolText)(named) === name ? (0, navigation_1.keptFormsAfter)(text, map, key.endIndex, 1)[0] : undefined;
}
function declaredRules(source) {
    const { text } = source;
    const mentions = [];
    for (let offset = text.indexOf(KEY); offset >= 0; offset = text.indexOf(KEY, offset + 1)) {
        const end = text.indexOf('\n(', offset);
        mentions.push({
            offset,
            form: text.slice(text.lastIndexOf('\n(', offset) + 1, end < 0 ? undefined : end),
        });
    }
    if (mentions.length === 0)
        return null;
    return (head) => {
        const likely = mentions.filter(({ form }) => [' ', '\n', '\t', '}'].some((gap) => form.includes(gap + head)));
        const value = likely.flatMap(({ offset }) => declarationAt(source, offset, head) ?? []).at(-1);
        const specs = value ? specsOf(value) : [];
        return specs.length > 0 ? { key: head, specs } : undefined;
    };
}
