"use strict";
Object.defineProperty(exports, "__esModule", { value: true });
exports.elementBeside = void 0;
exports.containerAt = containerAt;
exports.insideOf = insideOf;
exports.outwardsFrom = outwardsFrom;
exports.elementAt = elementAt;
exports.startOfBlanks = startOfBlanks;
exports.currentForm = currentForm;
const forms_1 = require("./forms");
const navigation_1 = require("./navigation");
const nodes_1 = require("./nodes");
const text_1 = require("./text");
function topLevel(node, start, end, parent) {
    const delimiters = { opener: (0, text_1.caret)(start), inside: { start, end }, closer: (0, text_1.caret)(end) };
    return { node, form: node, parent, isCollection: false, isElement: false, ...delimiters };
}
function containerAt({ root, text }, offset) {
    let container = topLevel(root, 0, text.length, null);
    let [above, form, aboveForm] = [root, root, root];
    for (const node of (0, navigation_1.pathAround)(root, offset)) {
        if (!(0, nodes_1.isPrefixed)(above) || (0, nodes_1.valueOf)(above)?.id !== node.id)
            [form, aboveForm] = [node, above];
        above = node;
        if ((0, nodes_1.kindOf)(node) === 'error')
            container = topLevel(node, node.startIndex, node.endIndex, container);
        if (!(0, nodes_1.isCollection)(node))
            continue;
        const delimiters = (0, forms_1.delimitersOf)(node);
        if (!(0, text_1.contains)(delimiters.inside, (0, text_1.caret)(offset)))
            continue;
        const isElement = aboveForm.id === container.node.id;
        container = { node, form, parent: container, isCollection: true, isElement, ...delimiters };
    }
    return container;
}
function insideOf(source, form) {
    const core = form && (0, forms_1.withoutPrefixes)(form);
    return core && (0, nodes_1.isCollection)(core) ? containerAt(source, (0, forms_1.delimitersOf)(core).inside.start) : null;
}
function* outwardsFrom(container) {
    for (let next = container; next; next = next.parent)
        yield next;
}
const elementBeside = (text, container, offset, direction) => (0, navigation_1.formBeside)(text, container.node, offset, direction);
exports.elementBeside = elementBeside;
function elementAt(text, container, offset) {
    const child = (0, navigation_1.childAt)(container.node, offset);
    return child && (0, nodes_1.isForm)(child) && !(0, navigation_1.isRemark)(text, child) ? child : null;
}
function startOfBlanks(text, container, offset) {
    const start = (0, text_1.skipBlanksBack)(text, offset);
    return Math.min(offset, Math.max(start, (0, navigation_1.childAt)(container.node, start - 1)?.endIndex ?? 0));
}
function currentForm(source, offset) {
    const { text } = source;
    const container = containerAt(source, offset);
    const previous = (0, exports.elementBeside)(text, container, offset, 'backward');
    const form = elementAt(text, container, offset) ??
        (previous && (0, text_1.onOneLine)(text, previous.endIndex, offset) ? previous : null) ??
        (0, exports.elementBeside)(text, container, offset, 'forward');
    if (form)
        return { form, container };
    if (!container.isCollection)
        return null;
    return { form: container.form, container: container.isElement ? container.parent : null };
}
