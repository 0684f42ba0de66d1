"use strict";
Object.defineProperty(exports, "__esModule", { value: true });
exports.isReferringOption = void 0;
exports.namespaceOf = namespaceOf;
const forms_1 = require("./forms");
const navigation_1 = require("./navigation");
const nodes_1 = require("./nodes");
const FORMS_BEFORE_NS = 20;
function withBranches(forms) {
    return forms.flatMap((form) => {
        if ((0, nodes_1.kindOf)(form) !== 'conditional')
            return form;
        const branches = (0, nodes_1.branchesOf)(form);
        return form.type === 'splicing_read_cond_lit'
            ? branches.filter(nodes_1.isCollection).flatMap(nodes_1.valuesOf)
            : branches;
    });
}
const partsOf = (node) => ((0, nodes_1.isCollection)(node) ? withBranches((0, nodes_1.valuesOf)(node)) : []);
const REFERRING_OPTIONS = [':refer', ':refer-macros', ':only'];
const isReferringOption = (key) => REFERRING_OPTIONS.includes(key ?? '');
exports.isReferringOption = isReferringOption;
function readLibspec(spec, prefix, isUse, namespace) {
    const [first, ...options] = (0, nodes_1.isCollection)(spec) ? partsOf(spec) : [spec];
    const name = (0, forms_1.symbolText)(first);
    if (name === null)
        return;
    const library = prefix + name;
    if (isUse && !options.some(({ text }) => text === ':only'))
        namespace.referAll.push(library);
    options.forEach((option, index) => {
        const key = options[index - 1]?.text;
        if (key === ':as' || key === ':as-alias')
            namespace.aliases.set((0, forms_1.symbolText)(option) ?? '', library);
        else if ((0, exports.isReferringOption)(key)) {
            if (option.text === ':all')
                namespace.referAll.push(library);
            for (const referred of partsOf(option))
                namespace.refers.set((0, forms_1.symbolText)(referred) ?? '', library);
        }
        else if (prefix === '' && !key?.startsWith(':'))
            readLibspec(option, `${library}.`, isUse, namespace);
    });
}
function namespaceOf({ root, text }) {
    const namespace = { name: null, aliases: new Map(), refers: new Map(), referAll: [], end: null };
    let form = (0, navigation_1.formBeside)(text, root, text[0] === '\uFEFF' ? 1 : 0, 'forward');
    for (let passed = 0; form && (0, forms_1.headOf)(form) !== 'ns'; passed++) {
        form = passed < FORMS_BEFORE_NS ? (0, navigation_1.formBeside)(text, root, form.endIndex, 'forward') : null;
    }
    const [, name, ...clauses] = form ? partsOf(form) : [];
    namespace.name = (0, forms_1.symbolText)(name);
    namespace.end = form?.endIndex ?? null;
    for (const [keyword, ...specs] of clauses.map(partsOf)) {
        const [, clause] = /^:(require|use)(-macros)?$/.exec(keyword?.text ?? '') ?? [];
        if (clause)
            for (const spec of specs)
                readLibspec(spec, '', clause === 'use', namespace);
    }
    return namespace;
}
