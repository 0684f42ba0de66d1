"use strict";
Object.defineProperty(exports, "__esModule", { value: true });
exports.element = element;
exports.renderRow = renderRow;
exports.renderDetails = renderDetails;
const DEEPEST_INDENT = 40;
function element(tag, className, ...children) {
    const made = document.createElement(tag);
    made.className = className;
    made.append(...children);
    return made;
}
function renderRow(row, index) {
    const chevron = { leaf: '', folded: 'icon icon-chevron-right', unfolded: 'icon icon-chevron-down' }[row.state];
    const item = element('li', 'syntax-row', element('span', `syntax-twisty ${chevron}`));
    if (row.field)
        item.append(element('span', 'syntax-field', `${row.field}:`));
    item.append(element('span', row.page ? 'syntax-more' : row.isError ? 'syntax-type text-error' : 'syntax-type', row.label));
    if (row.isInjected)
        item.append(element('span', 'syntax-language', row.language));
    if (row.excerpt !== null)
        item.append(element('span', 'syntax-excerpt', row.excerpt));
    item.id = `clojure-syntax-row-${index}`;
    item.dataset['index'] = String(index);
    item.style.paddingLeft = `${Math.min(row.level, DEEPEST_INDENT) * 0.8}em`;
    item.setAttribute('role', 'treeitem');
    item.setAttribute('aria-level', String(row.level + 1));
    if (row.state !== 'leaf')
        item.setAttribute('aria-expanded', String(row.state === 'unfolded'));
    return item;
}
function renderDetails(details) {
    if (!details)
        return [element('dd', 'syntax-hint', 'Open a Clojure or EDN file to see its syntax tree.')];
    const entry = (term, values) => [
        element('dt', '', term),
        element('dd', `syntax-at-cursor-${term.toLowerCase()}`, ...values.map((value) => element('div', '', value))),
    ];
    return [
        ...entry('Node', [details.node]),
        ...entry('Language', [details.language]),
        ...entry('Scopes', details.scopes),
    ];
}
