"use strict";
Object.defineProperty(exports, "__esModule", { value: true });
exports.withoutMetadata = void 0;
exports.formAt = formAt;
exports.countBefore = countBefore;
exports.indexOf = indexOf;
exports.headOf = headOf;
exports.formMatcher = formMatcher;
const rules_1 = require("../indentation/rules");
function formAt({ children }, index) {
    return children.find((child) => child.isForm && index-- === 0);
}
function countBefore(piece, most) {
    let count = 0;
    for (const child of piece.parent?.children ?? []) {
        if (child === piece || count === most)
            break;
        if (child.isForm && child.kind !== 'discard')
            count++;
    }
    return count;
}
function indexOf(form, most) {
    const discarded = Number(form.kind === 'discard');
    return countBefore(form, most + discarded) - discarded;
}
const withoutMetadata = (form) => form?.kind === 'metadata' ? formAt(form, 1) : form;
exports.withoutMetadata = withoutMetadata;
function headOf(collection) {
    let first = formAt(collection, 0);
    if (first?.kind === 'conditional') {
        const forms = first.children.at(-1)?.forms ?? [];
        first = forms.find((_, index) => forms[index - 1]?.kind === 'keyword');
    }
    const head = (0, exports.withoutMetadata)(first);
    return head?.kind === 'symbol' ? head.text : null;
}
function formMatcher(table, { options, namespace }) {
    const byHead = new Map();
    function entriesFor(list) {
        const head = list?.kind === 'list' ? headOf(list) : null;
        if (head === null)
            return [];
        const entries = byHead.get(head) ?? table.filter(({ key }) => (0, rules_1.keyMatches)(key, head, options.style, namespace));
        byHead.set(head, entries);
        return entries;
    }
    return (form) => entriesFor(form).some(({ places }) => places === 'all') ||
        entriesFor(form.parent).some(({ places }) => places !== 'all' && places.includes(indexOf(form, Math.max(...places) + 2) - 1));
}
