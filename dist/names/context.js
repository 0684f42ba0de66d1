"use strict";
Object.defineProperty(exports, "__esModule", { value: true });
exports.Context = void 0;
const containers_1 = require("../syntax/containers");
const definitions_1 = require("../syntax/definitions");
const forms_1 = require("../syntax/forms");
const nodes_1 = require("../syntax/nodes");
const pairs_1 = require("../syntax/pairs");
const vocabulary_1 = require("../syntax/vocabulary");
const defined_1 = require("./defined");
class Context {
    constructor(node, parent, reading) {
        this.node = node;
        this.parent = parent;
        this.reading = reading;
        this.head = null;
        this.headStart = -1;
        this.headEnd = -1;
        this.definition = null;
        this.type = node.type;
        this.kind = parent ? (0, nodes_1.kindOfType)(this.type) : 'part';
        this.start = node.startIndex;
        this.end = parent ? node.endIndex : Infinity;
        this.mode =
            this.kind === 'part' || !parent
                ? (parent?.mode ?? reading.settings.rootMode)
                : parent.modeOfChild(this.start);
        this.syntaxQuote = parent?.syntaxQuoteOfChildren() ?? null;
        this.isInFunctionLiteral = parent !== null && (parent.kind === 'function' || parent.isInFunctionLiteral);
        this.isBroken = (parent?.isBroken ?? true) && node.hasError;
        this.scope = this.findScope();
        if (this.mode !== 'data' && this.isCall)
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
        const names = this.owner?.definition?.names;
        return names ? names.some((name) => name.startIndex === this.start) : (0, defined_1.isNameInUnclosedDefinition)(this);
    }
    get isTag() {
        return this.parent?.kind === 'tagged' && (0, nodes_1.tagOf)(this.parent.node)?.startIndex === this.start;
    }
    get isTypeHint() {
        return (this.parent?.kind === 'vector' ? this.parent.parent : this.parent)?.kind === 'metadata';
    }
    get isCall() {
        return this.kind === 'list' || this.kind === 'function';
    }
    findScope() {
        const { parent, reading, kind, start } = this;
        if (!parent || kind === 'discard')
            return reading.topLevel;
        if (kind === 'part')
            return null;
        const outer = parent.isBroken ? reading.scopeAmongBrackets(start) : parent.scope;
        if (!outer || !this.isCall || this.mode !== 'code' || this.isBroken)
            return outer;
        const opener = reading.text[start] === '(' ? start : (0, forms_1.bareStart)(this.node);
        return reading.scopeInside(opener, outer, (0, defined_1.isTopLevel)(this));
    }
    readHead() {
        if (this.owner?.definition?.kind === 'protocol' && this.kind === 'list') {
            this.definition = (0, definitions_1.signatureOf)(this.node);
            return;
        }
        const first = (0, nodes_1.valueOf)(this.node);
        const symbol = (0, forms_1.symbolText)(first);
        if (!first || symbol === null)
            return;
        this.headStart = first.startIndex;
        this.headEnd = first.endIndex;
        if (this.mode === 'code' && this.scope?.meaningOfHead(symbol, this.headEnd - symbol.length))
            return;
        this.head = this.reading.likeOf(symbol);
        this.definition = (0, defined_1.definitionAt)(this, this.head);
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
        this.caseConstants ??= new Set((0, pairs_1.pairsIn)(this.reading.text, (0, containers_1.containerAt)(this.reading, this.end - 1)).map((clause) => clause.start));
        return this.caseConstants.has(start);
    }
    syntaxQuoteOfChildren() {
        if (this.kind === 'syntax-quote')
            return this;
        return this.kind === 'unquote' ? (this.syntaxQuote?.syntaxQuote ?? null) : this.syntaxQuote;
    }
}
exports.Context = Context;
