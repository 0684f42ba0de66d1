"use strict";
Object.defineProperty(exports, "__esModule", { value: true });
exports.pairsOf = pairsOf;
exports.bindPattern = bindPattern;
const bindings_1 = require("./bindings");
const reader_1 = require("./reader");
const NAME_LIST = /[:/](keys|strs|syms|flds)!?$/;
const DERIVED_MAPS = [':select', ':all', ':defaults'];
function pairsOf(form) {
    const pairs = [];
    const forms = form.elements();
    for (const key of forms)
        pairs.push([key, (0, reader_1.next)(forms)]);
    return pairs;
}
class Pattern {
    constructor(bindings, visibleIn) {
        this.bindings = bindings;
        this.visibleIn = visibleIn;
        this.bound = [];
    }
    read(pattern, defaults) {
        for (const form of pattern?.alternatives() ?? []) {
            if (form.kind === 'vector')
                this.readVector(form);
            else if (form.kind === 'map')
                this.readMap(form);
            else if (form.kind === 'symbol' && !/^&$|.\/./.test(form.token))
                this.bind(form, defaults);
        }
    }
    readVector(vector) {
        const forms = vector.elements();
        for (const form of forms) {
            if (form.token === ':-')
                (0, reader_1.next)(forms);
            else
                this.read(form);
        }
    }
    readMap(map) {
        const entries = pairsOf(map);
        const valueFor = (keyword) => entries.find(([key]) => key.token === keyword)?.[1];
        const or = valueFor(':or');
        const defaults = or ? pairsOf(or) : [];
        for (const [name] of defaults)
            this.bindings.mark(name, 'member');
        this.read(valueFor(':as'));
        for (const [key, value] of entries) {
            if (key.kind !== 'keyword') {
                this.evaluate(value);
                this.read(key, defaults);
            }
            else if (DERIVED_MAPS.includes(key.token)) {
                this.read(value);
            }
            else if (NAME_LIST.test(key.token)) {
                const names = (0, reader_1.vectorsIn)(value).flatMap((vector) => [...vector.elements()]);
                for (const name of names.flatMap((form) => form.alternatives())) {
                    if (name.token === '&')
                        break;
                    if (name.kind === 'symbol' || name.kind === 'keyword')
                        this.bind(name, defaults);
                }
            }
        }
    }
    bind(form, defaults = []) {
        const name = (0, bindings_1.boundName)(form.token);
        const [key, value] = defaults.find(([{ token }]) => token === name) ?? [];
        this.evaluate(value);
        const binding = this.bindings.bind(form, this.visibleIn);
        this.bindings.mark(key, binding.local);
        this.bound.push(binding);
    }
    evaluate(form) {
        if (form && form.kind !== 'keyword')
            for (const { visibleIn } of this.bound)
                visibleIn.push(form);
    }
}
function bindPattern(bindings, pattern, visibleIn) {
    const reader = new Pattern(bindings, visibleIn);
    reader.read(pattern);
    return reader.bound.map(({ local }) => local);
}
