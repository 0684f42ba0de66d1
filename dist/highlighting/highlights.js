"use strict";
Object.defineProperty(exports, "__esModule", { value: true });
exports.refineHighlights = refineHighlights;
exports.expandMatches = expandMatches;
const context_1 = require("../names/context");
const defined_1 = require("../names/defined");
const reading_1 = require("../names/reading");
const words_1 = require("../names/words");
const nodes_1 = require("../syntax/nodes");
const text_1 = require("../syntax/text");
const vocabulary_1 = require("../syntax/vocabulary");
const captures_1 = require("./captures");
const rainbow_1 = require("./rainbow");
const roles_1 = require("./roles");
const TESTS = new Map([
    ['test.childOfType', ({ parent }, types) => parent !== null && types.includes(parent.type)],
    ['clojure.mode', ({ mode }, value) => mode === value],
    ['clojure.defines', ({ definition }, kind) => definition?.kind === kind],
    ['clojure.docstring', (context) => (0, defined_1.isDocstring)(context.kind === 'string' ? context : context.parent)],
    ['clojure.injected', isInjected],
    ['clojure.dimmed', (context, _, options) => isDimmed(context, options)],
]);
const injectedContents = new WeakMap();
function isInjected(context, _, options) {
    const content = context.kind === 'content' ? context : context.parent;
    if (content?.kind !== 'content')
        return false;
    if (!injectedContents.has(content))
        injectedContents.set(content, options.isInjected(content.node));
    return injectedContents.get(content) === true;
}
function isDimmed({ kind, head }, options) {
    if (kind === 'discard')
        return options.dimDiscards;
    return kind === 'list' && options.dimRichComments && (0, vocabulary_1.coreName)(head) === 'comment';
}
function passes(capture, context, options) {
    let verdict = true;
    for (const wanted of [true, false]) {
        const tests = wanted ? capture.assertedProperties : capture.refutedProperties;
        for (const name in tests) {
            const test = TESTS.get(name);
            if (!test)
                verdict = null;
            else if (test(context, tests[name] ?? '', options) !== wanted)
                return false;
        }
    }
    return verdict;
}
class Pass {
    options;
    kept = [];
    reading;
    context;
    range = null;
    dimmed = null;
    constructor(root, options) {
        this.options = options;
        this.reading = (0, reading_1.readingOf)(root, options, options.highlightLocals);
        this.context = new context_1.Context(root, null, this.reading);
    }
    take(capture) {
        const { node, name, setProperties } = capture;
        if (!this.enter(node) || name.startsWith('_'))
            return;
        const verdict = passes(capture, this.context, this.options);
        if (verdict === false)
            return;
        const pattern = setProperties?.['clojure.eachMatch'];
        if (pattern)
            for (const match of (0, captures_1.eachMatch)(this.reading.text, capture, pattern))
                this.kept.push(match);
        else if (setProperties?.['clojure.roles'] !== undefined)
            this.keepWithRoles(name);
        else if (verdict === null || setProperties)
            this.kept.push(capture);
        else
            this.keep(name);
    }
    enter(node) {
        const start = node.startIndex;
        const { dimmed } = this;
        if (dimmed && start >= dimmed.end)
            this.dimmed = null;
        else if (dimmed && node.id !== dimmed.node.id && start !== dimmed.headStart)
            return false;
        if (node.id === this.context.node.id)
            return true;
        let parent = this.context;
        while (parent.end <= start && parent.parent)
            parent = parent.parent;
        this.context = new context_1.Context(node, parent, this.reading);
        this.range = null;
        if (isDimmed(this.context, this.options))
            this.dimmed ??= this.context;
        return true;
    }
    keep(name) {
        this.range ??= (0, captures_1.rangeOf)(this.context.node);
        this.kept.push({ name, node: this.range });
        const isBracket = this.options.rainbowBrackets && name.startsWith('punctuation.section');
        const depth = isBracket ? (0, rainbow_1.bracketScope)(this.context) : undefined;
        if (depth)
            this.kept.push({ name: depth, node: this.range });
    }
    keepWithRoles(name) {
        const { context, options } = this;
        const { text } = this.reading;
        if (context.parent?.kind === 'number')
            return;
        const word = (0, words_1.wordOf)(context);
        const { token, start, end, local, suffixLength } = word;
        const rangeTo = (end) => (0, text_1.rangesWithin)(text, context.node, [{ start, end }])[0];
        const range = (start > context.start && rangeTo(end)) || (0, captures_1.rangeOf)(context.node);
        const isSymbol = context.kind === 'symbol';
        this.kept.push({ name: isSymbol ? (0, roles_1.symbolScope)(context, token, name) : name, node: range });
        for (const role of (isSymbol ? roles_1.symbolRoles : roles_1.keywordRoles)(word, options)) {
            this.kept.push({ name: role, node: range });
        }
        if (local)
            this.kept.push({ name: roles_1.LOCAL, node: (suffixLength > 0 && rangeTo(end - suffixLength)) || range });
    }
}
function refineHighlights(root, captures, options) {
    const pass = new Pass(root, options);
    for (const capture of captures)
        pass.take(capture);
    return pass.kept;
}
function expandMatches(root, captures) {
    const text = (0, nodes_1.textOfTree)(root.tree);
    return captures.flatMap((capture) => {
        const pattern = capture.setProperties?.['clojure.eachMatch'];
        return pattern ? (0, captures_1.eachMatch)(text, capture, pattern) : capture;
    });
}
