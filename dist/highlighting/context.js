"use strict";
Object.defineProperty(exports, "__esModule", { value: true });
exports.Context = void 0;
const containers_1 = require("../syntax/containers");
const definitions_1 = require("../syntax/definitions");
const forms_1 = require("../syntax/forms");
const navigation_1 = require("../syntax/navigation");
const nodes_1 = require("../syntax/nodes");
const pairs_1 = require("../syntax/pairs");
const vocabulary_1 = require("../syntax/vocabulary");
class Context {
    node;
    parent;
    reading;
    kind;
    type;
    start;
    end;
    mode;
    syntaxQuote;
    isInFunctionLiteral;
    head = null;
    headStart = -1;
    definition = null;
    caseConstants;
    constructor(node, parent, reading, rootMode = 'code') {
        this.node = node;
        this.parent = parent;
        this.reading = reading;
        this.type = node.type;
        this.kind = parent ? (0, nodes_1.kindOf)(node) : 'part';
        this.start = node.startIndex;
        this.end = parent ? node.endIndex : Infinity;
        this.mode = this.kind === 'part' || !parent ? (parent?.mode ?? rootMode) : parent.modeOfChild(this.start);
        this.syntaxQuote = parent?.syntaxQuoteOfChildren() ?? null;
        this.isInFunctionLiteral = parent !== null && (parent.kind === 'function' || parent.isInFunctionLiteral);
        if (this.mode !== 'data' && (this.kind === 'list' || this.kind === 'function'))
            this.readHead();
    }
    get owner() {
        return this.parent?.kind === 'conditional' ? this.parent.owner : this.parent;
    }
    get isHead() {
        const { parent } = this;
        if (parent?.headStart === this.start)
            return true;
        const isLoose = parent?.kind === 'error' || parent?.parent === null;
        return isLoose && this.mode !== 'data' && this.reading.text[this.start - 1] === '(';
    }
    get isDefinedName() {
        return this.owner?.definition?.names.some((name) => name.startIndex === this.start) ?? false;
    }
    get isTag() {
        return this.parent?.kind === 'tagged' && (0, nodes_1.tagOf)(this.parent.node)?.startIndex === this.start;
    }
    get isTypeHint() {
        return (this.parent?.kind === 'vector' ? this.parent.parent : this.parent)?.kind === 'metadata';
    }
    get isDocstring() {
        const { parent } = this;
        if (parent?.definition)
            return parent.definition.docstring?.startIndex === this.start;
        if (parent?.kind !== 'map' || !(parent.parent?.kind === 'metadata' || parent.isAttributeMap))
            return false;
        return (0, navigation_1.formBeside)(this.reading.text, parent.node, this.start, 'backward')?.text === ':doc';
    }
    get isAttributeMap() {
        const definition = this.parent?.definition;
        if (!definition || definition.kind === 'variable')
            return false;
        const previous = this.parent && (0, navigation_1.formBeside)(this.reading.text, this.parent.node, this.start, 'backward');
        return definition.names.some(({ id }) => id === previous?.id);
    }
    readHead() {
        const { text, extraDefiners } = this.reading;
        if (this.owner?.definition?.kind === 'protocol' && this.kind === 'list') {
            this.definition = (0, definitions_1.signatureOf)(this.node);
            return;
        }
        const first = (0, nodes_1.valueOf)(this.node);
        this.head = (0, forms_1.symbolText)(first);
        if (!first || this.head === null)
            return;
        this.headStart = first.startIndex;
        if ((0, vocabulary_1.definerFor)(this.head, extraDefiners))
            this.definition = (0, definitions_1.definitionOf)(text, this.node, extraDefiners);
    }
    modeOfChild(start) {
        switch (this.kind) {
            case 'quote':
                return 'data';
            case 'syntax-quote':
                return this.mode === 'data' ? 'data' : 'template';
            case 'unquote':
                return this.syntaxQuote?.mode ?? this.mode;
            default:
                return this.head !== null && start > this.headStart && this.takesAsData(start) ? 'data' : this.mode;
        }
    }
    takesAsData(start) {
        if (this.mode !== 'code')
            return false;
        const name = (0, vocabulary_1.coreName)(this.head);
        if (name !== 'case')
            return name === 'quote' || name === 'ns';
        this.caseConstants ??= this.findCaseConstants();
        return this.caseConstants.has(start);
    }
    findCaseConstants() {
        const { text } = this.reading;
        const clauses = (0, pairs_1.pairsIn)(text, (0, containers_1.containerAt)({ root: this.node.tree.rootNode, text }, this.end - 1));
        return new Set(clauses.map(({ start }) => start));
    }
    syntaxQuoteOfChildren() {
        if (this.kind === 'syntax-quote')
            return this;
        return this.kind === 'unquote' ? (this.syntaxQuote?.syntaxQuote ?? null) : this.syntaxQuote;
    }
}
exports.Context = Context;
