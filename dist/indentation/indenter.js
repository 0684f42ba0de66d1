"use strict";
Object.defineProperty(exports, "__esModule", { value: true });
exports.Indenter = void 0;
exports.widthOf = widthOf;
const forms_1 = require("../syntax/forms");
const namespace_1 = require("../syntax/namespace");
const nodes_1 = require("../syntax/nodes");
const text_1 = require("../syntax/text");
const brackets_1 = require("./brackets");
const rules_1 = require("./rules");
function widthOf(text, tabLength) {
    if (!/[\t\uFEFF]/.test(text))
        return text.length;
    let width = 0;
    for (const unit of text.replace(/^\uFEFF/, '').split(''))
        width += unit === '\t' ? tabLength - (width % tabLength) : 1;
    return width;
}
class Indenter {
    source;
    style;
    tabLength;
    brackets;
    decided = new Map();
    rulesByHead = new Map();
    reach;
    namespace;
    constructor(source, style, tabLength) {
        this.source = source;
        this.style = style;
        this.tabLength = tabLength;
        this.brackets = new brackets_1.Brackets(source);
        this.reach = Math.max(0, ...(style.rules?.[0]?.specs.map(rules_1.depthOf) ?? []));
    }
    columnFor(line) {
        const place = this.brackets.placeAt(line);
        if (!place)
            return null;
        if ('afterPrefix' in place)
            return this.columnOf(place.afterPrefix);
        const { bracket, offset } = place;
        if (!bracket)
            return 0;
        if (!bracket.isCall)
            return this.columnOf(bracket.inside);
        if (!this.style.rules)
            return this.fixedColumn(bracket, offset);
        return this.columnByRule(this.style.rules, bracket, offset) ?? this.argumentColumn(bracket, offset);
    }
    decide(line, column) {
        this.decided.set(line, column);
    }
    columnOf(offset) {
        const { text } = this.source;
        const line = (0, text_1.lineStart)(text, offset);
        const column = this.decided.get(line);
        const before = column === undefined
            ? text.slice(line, offset)
            : ' '.repeat(column) + text.slice((0, text_1.skipBlanks)(text, line), offset);
        return widthOf(before, this.tabLength);
    }
    bodyColumn(bracket) {
        return this.columnOf(bracket.inside) + 1;
    }
    fixedColumn(bracket, offset) {
        const first = bracket.countBefore(offset, 1) > 0 ? bracket.element(0)?.node : null;
        const isNamed = first && ((0, nodes_1.kindOf)(first) === 'symbol' || (0, nodes_1.kindOf)(first) === 'keyword');
        return isNamed ? this.bodyColumn(bracket) : this.columnOf(bracket.inside);
    }
    argumentColumn(bracket, offset) {
        const argument = bracket.countBefore(offset, 2) === 2 && bracket.element(bracket.opensWithComment ? 0 : 1);
        return argument
            ? this.columnOf(argument.start)
            : this.columnOf(bracket.inside) + Number(this.isDeeper(bracket));
    }
    isDeeper(bracket) {
        const { argumentIndentation } = this.style;
        if (argumentIndentation === 'community')
            return false;
        const first = bracket.opensWithComment ? null : bracket.element(0)?.node;
        const kind = first ? (0, nodes_1.kindOf)(first) : 'part';
        if (argumentIndentation === 'cursive')
            return !(first && (0, nodes_1.isCollection)(first)) || kind === 'function' || kind === 'conditional';
        const isToken = first && kind !== 'regex' && ((0, nodes_1.isAtom)(first) || kind === 'list') && (0, forms_1.metadataOf)(first).length === 0;
        return Boolean(isToken);
    }
    levelsAround(bracket, offset) {
        const levels = [{ bracket, offset }];
        for (let inner = bracket; inner && levels.length <= this.reach;) {
            levels.push(...Array(inner.prefixes).fill(null));
            const outer = this.brackets.outer(inner);
            if (outer)
                levels.push({ bracket: outer, offset: inner.start });
            inner = outer;
        }
        return levels;
    }
    rulesFor(rules, head) {
        if (!head)
            return new Set();
        const namespace = () => (this.namespace ??= (0, namespace_1.namespaceOf)(this.source));
        const matching = this.rulesByHead.get(head) ??
            new Set(rules.filter((rule) => (0, rules_1.keyMatches)(rule, head, this.style, namespace)));
        this.rulesByHead.set(head, matching);
        return matching;
    }
    columnByRule(rules, bracket, offset) {
        const levels = this.levelsAround(bracket, offset);
        const matching = levels.map((level) => this.rulesFor(rules, level?.bracket.head));
        for (const rule of rules) {
            for (const spec of rule.specs) {
                const level = matching[(0, rules_1.depthOf)(spec)]?.has(rule) && levels[(0, rules_1.depthOf)(spec)];
                const column = level ? this.columnBySpec(spec, bracket, offset, level) : undefined;
                if (column !== undefined)
                    return column;
            }
        }
        return undefined;
    }
    columnBySpec(spec, bracket, offset, matched) {
        if (spec.type === 'inner') {
            const { argument, depth } = spec;
            const isAfterHead = (bracket.element(0)?.start ?? Infinity) < offset;
            const isInArgument = argument === undefined ||
                (depth > 0 && matched.bracket.countBefore(matched.offset, argument + 2) === argument + 1);
            return isAfterHead && isInArgument ? this.bodyColumn(bracket) : undefined;
        }
        if (spec.type === 'block' && bracket.countBefore(offset, spec.special + 1) > spec.special) {
            const body = bracket.element(spec.special + 1);
            if (!body || (0, text_1.isFirstOnLine)(this.source.text, body.start))
                return this.bodyColumn(bracket);
        }
        return this.argumentColumn(bracket, offset);
    }
}
exports.Indenter = Indenter;
