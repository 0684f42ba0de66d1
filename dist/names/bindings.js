"use strict";
Object.defineProperty(exports, "__esModule", { value: true });
exports.Bindings = exports.boundName = exports.from = void 0;
const text_1 = require("../syntax/text");
const from = (start) => ({ start, end: Infinity });
exports.from = from;
const holds = ({ start, end }, offset) => start <= offset && offset < end;
const boundName = (token) => token.replace(/^([^/]+\/|::?|\.(?=\w))(?=.)/, '');
exports.boundName = boundName;
class Bindings {
    constructor(meaningAround) {
        this.meaningAround = meaningAround;
    }
    get isEmpty() {
        return !this.byName && !this.byOffset && !this.takesArgumentsIn;
    }
    bind(form, visibleIn) {
        const name = (0, exports.boundName)(form.token);
        const feature = form.branch?.feature;
        const local = this.twinOf(name, form) ?? { name, sites: [] };
        local.sites.push({ start: form.end - name.length, end: form.end });
        this.mark(form, local);
        return this.add({
            local,
            feature,
            visibleIn: (0, text_1.subtract)(visibleIn, form.branch ? [form.branch.others] : []),
        });
    }
    bindUnwritten(name, visibleIn) {
        return this.add({ local: { name, sites: [] }, visibleIn: [visibleIn] });
    }
    bindArguments(visibleIn) {
        this.takesArgumentsIn = visibleIn;
    }
    mark(form, meaning) {
        for (const { start } of form?.alternatives() ?? [])
            (this.byOffset ??= new Map()).set(start, meaning);
    }
    claim(span, clause) {
        (this.clauses ??= []).push([span, clause]);
    }
    clauseAt(opener) {
        return this.clauses?.find(([span]) => holds(span, opener))?.[1];
    }
    meaningOf(token, start) {
        const name = token === '%1' ? '%' : token;
        const meaning = this.byOffset?.get(start) ??
            this.byName?.get(name)?.findLast(({ visibleIn }) => visibleIn.some((span) => holds(span, start)))
                ?.local;
        const span = this.takesArgumentsIn;
        if (meaning || !span || !/^%(\d*|&)$/.test(name) || !(0, text_1.contains)(span, (0, text_1.caret)(start)))
            return meaning;
        return this.bindUnwritten(name, span).local;
    }
    twinOf(name, { branch, start }) {
        if (!branch)
            return undefined;
        const twin = this.byName
            ?.get(name)
            ?.findLast(({ feature }) => feature && feature !== branch.feature)?.local;
        const shadowed = branch.isTheOnlyOne ? this.meaningAround?.(name, start) : undefined;
        return twin ?? (typeof shadowed === 'object' ? shadowed : undefined);
    }
    add(binding) {
        const { name } = binding.local;
        const namesakes = this.byName?.get(name) ?? [];
        namesakes.push(binding);
        (this.byName ??= new Map()).set(name, namesakes);
        return binding;
    }
}
exports.Bindings = Bindings;
