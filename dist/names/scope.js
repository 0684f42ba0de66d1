"use strict";
Object.defineProperty(exports, "__esModule", { value: true });
exports.Scope = void 0;
const binders_1 = require("../syntax/binders");
const forms_1 = require("../syntax/forms");
const vocabulary_1 = require("../syntax/vocabulary");
const bindings_1 = require("./bindings");
const functions_1 = require("./functions");
const reader_1 = require("./reader");
const shapes_1 = require("./shapes");
const CORE_ONLY = new Set(['catch', 'var', '.', '..']);
function shapeOf(head) {
    const shape = binders_1.SHAPES.get((0, forms_1.splitName)(head).name);
    return CORE_ONLY.has(shape) && (0, vocabulary_1.coreName)(head) === null ? undefined : shape;
}
function* startingWith(first, rest) {
    yield first;
    yield* rest;
}
class Scope {
    constructor(parent) {
        this.readTo = -1;
        this.isClause = false;
        this.bindings = new bindings_1.Bindings((token, start) => this.meaningOf(token, start));
        this.outer = parent?.bindings.isEmpty ? parent.outer : parent;
    }
    meaningOf(token, start) {
        let meaning = this.bindings.meaningOf(token, start);
        for (let scope = this.outer; scope && !meaning; scope = scope.outer)
            meaning = scope.bindings.meaningOf(token, start);
        return meaning;
    }
    meaningOfHead(token, start) {
        const meaning = this.meaningOf(token, start);
        const isUse = typeof meaning === 'object' && !meaning.sites.some((site) => site.start === start);
        return isUse && vocabulary_1.SPECIAL_FORMS.has(token) ? undefined : meaning;
    }
    enter(list, heads) {
        const scope = new Scope(this);
        if (list.kind !== 'list')
            scope.bindings.bindArguments((0, bindings_1.from)(list.start));
        const clause = this.bindings.clauseAt(list.start);
        for (let branch = 0; branch < list.mostBranches; branch++)
            scope.read(list.elements(branch), clause, heads);
        scope.readTo = list.readTo;
        scope.isClause = clause !== undefined && clause !== 'step';
        return scope;
    }
    read(forms, clause, heads) {
        const head = (0, reader_1.next)(forms);
        if (!head || this.readClause(clause, head, forms))
            return;
        const { kind, token, start } = head.alternatives()[0] ?? head;
        if (kind !== 'symbol' || this.outer?.meaningOfHead(token, start))
            return;
        this.readCall(heads.likeOf(token), clause === 'step' ? startingWith(head, forms) : forms, heads);
    }
    readClause(clause, head, forms) {
        if (clause === 'arity')
            return (0, functions_1.readArity)(this.bindings, head, forms);
        if (clause !== 'method' && clause !== 'local-function')
            return false;
        if ((0, functions_1.readArities)(this.bindings, (0, reader_1.next)(forms), forms) && clause === 'method')
            this.bindings.mark(head, 'var');
        return true;
    }
    readCall(head, forms, heads) {
        const shape = shapeOf(head);
        if (shape)
            shapes_1.READERS[shape](this.bindings, forms);
        else if ((0, vocabulary_1.threadedPositionOf)(head) === 'first')
            (0, shapes_1.readThread)(this.bindings, forms, head.endsWith('cond->'));
        else if (heads.isUnknownDefiner(head) && (0, reader_1.next)(forms))
            (0, functions_1.readPossibleFunction)(this.bindings, forms);
    }
}
exports.Scope = Scope;
