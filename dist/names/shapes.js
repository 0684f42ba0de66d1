"use strict";
Object.defineProperty(exports, "__esModule", { value: true });
exports.READERS = void 0;
exports.readThread = readThread;
const bindings_1 = require("./bindings");
const functions_1 = require("./functions");
const patterns_1 = require("./patterns");
const reader_1 = require("./reader");
const pairsIn = (vector) => (0, reader_1.vectorsIn)(vector).flatMap(patterns_1.pairsOf);
function bindPairs(bindings, vector, end = Infinity) {
    for (const [pattern, value] of pairsIn(vector)) {
        if (pattern.token === ':let')
            bindPairs(bindings, value, end);
        else
            (0, patterns_1.bindPattern)(bindings, pattern, { start: (value ?? pattern).end, end });
    }
}
function skip(forms, count) {
    let last;
    for (let index = 0; index < count; index++)
        last = (0, reader_1.next)(forms) ?? last;
    return (0, bindings_1.from)(last?.end ?? 0);
}
const after = (count, read) => (bindings, forms) => {
    skip(forms, count);
    read(bindings, forms);
};
const names = (count, unseen = 0) => (bindings, forms) => {
    const patterns = Array.from({ length: count }, () => (0, reader_1.next)(forms));
    const start = Math.max(patterns.at(-1)?.end ?? Infinity, skip(forms, unseen).start);
    for (const pattern of patterns)
        (0, patterns_1.bindPattern)(bindings, pattern, (0, bindings_1.from)(start));
};
function markMember(bindings, form) {
    for (const member of form?.alternatives() ?? [])
        bindings.mark(member.kind === 'list' ? (0, reader_1.next)(member.elements()) : member, 'member');
}
exports.READERS = {
    let: (bindings, forms) => bindPairs(bindings, (0, reader_1.next)(forms)),
    'if-let': (bindings, forms) => bindPairs(bindings, (0, reader_1.next)(forms), (0, reader_1.next)(forms)?.end),
    binding: (bindings, forms) => pairsIn((0, reader_1.next)(forms)).forEach(([name]) => bindings.mark(name, 'var')),
    fn(bindings, forms) {
        const name = (0, reader_1.next)(forms);
        if (!name || (0, functions_1.readArities)(bindings, name, forms))
            return;
        if (name.token === ':-')
            (0, reader_1.next)(forms);
        else
            (0, patterns_1.bindPattern)(bindings, name, (0, bindings_1.from)(name.end));
        (0, functions_1.readFunction)(bindings, forms);
    },
    letfn(bindings, forms) {
        for (const vector of (0, reader_1.vectorsIn)((0, reader_1.next)(forms))) {
            bindings.claim(vector, 'local-function');
            for (const list of [...vector.elements()].flatMap((form) => form.alternatives())) {
                if (list.kind === 'list')
                    (0, patterns_1.bindPattern)(bindings, (0, reader_1.next)(list.elements()), (0, bindings_1.from)(vector.start));
            }
        }
    },
    defn: after(1, functions_1.readFunction),
    defmacro(bindings, forms) {
        const body = skip(forms, 1);
        for (const name of ['&form', '&env'])
            bindings.bindUnwritten(name, body);
        (0, functions_1.readFunction)(bindings, forms);
    },
    defmethod: after(2, (bindings, forms) => exports.READERS.fn(bindings, forms)),
    deftype: after(1, (bindings, forms) => {
        names(1)(bindings, forms);
        bindings.claim((0, bindings_1.from)(0), 'method');
    }),
    reify: (bindings) => bindings.claim((0, bindings_1.from)(0), 'method'),
    extend: (bindings, forms) => bindings.claim(skip(forms, 1), 'method'),
    proxy(bindings, forms) {
        const methods = skip(forms, 2);
        bindings.claim(methods, 'method');
        bindings.bindUnwritten('this', methods);
    },
    'this-as': names(1),
    catch: after(1, names(1)),
    'as->': after(1, names(1)),
    amap: after(1, names(2)),
    areduce: after(1, names(2, 1)),
    'alt!': (bindings) => bindings.claim((0, bindings_1.from)(0), 'arity'),
    are(bindings, forms) {
        const [vector, template] = [(0, reader_1.next)(forms), (0, reader_1.next)(forms)];
        if (vector?.kind !== 'vector')
            return;
        for (const local of (0, patterns_1.bindPattern)(bindings, vector, template ?? (0, bindings_1.from)(Infinity)))
            local.isPlaceholder = true;
    },
    var: (bindings, forms) => [...forms].forEach((name) => bindings.mark(name, 'var')),
    memfn: (bindings, forms) => [...forms].forEach((name) => bindings.mark(name, 'member')),
    'proxy-super': (bindings, forms) => markMember(bindings, (0, reader_1.next)(forms)),
    '.': after(1, (bindings, forms) => markMember(bindings, (0, reader_1.next)(forms))),
    '..': after(1, (bindings, forms) => [...forms].forEach((form) => markMember(bindings, form))),
};
function readThread(bindings, forms, hasTests) {
    const steps = skip(forms, 1);
    if (!hasTests)
        return bindings.claim(steps, 'step');
    [...forms].forEach((form, index) => index % 2 === 1 && bindings.claim(form, 'step'));
}
