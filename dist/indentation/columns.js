"use strict";
Object.defineProperty(exports, "__esModule", { value: true });
exports.Columns = void 0;
const declared_1 = require("./declared");
const rules_1 = require("./rules");
const DATA = new Set(['list', 'vector', 'map', 'set']);
const TOKENS = new Set(['symbol', 'keyword', 'number', 'character', 'boolean', 'nil', 'string']);
const FURTHEST = 30;
const bodyColumn = (place) => place.insideColumn + 1;
class Columns {
    constructor(style, namespace, declared = null) {
        this.style = style;
        this.namespace = namespace;
        this.declared = declared;
        this.rulesByHead = new Map();
        const reaches = (style.rules ?? []).map(rules_1.reachOf);
        this.reach = Math.min(FURTHEST, Math.max(declared ? declared_1.DECLARED_REACH : 0, ...reaches));
    }
    at(place) {
        const { rules } = this.style;
        if (!place.isCall)
            return place.insideColumn;
        if (!rules)
            return place.isAfterHead && place.head !== null ? bodyColumn(place) : place.insideColumn;
        return this.byRule(rules, place) ?? this.asArgument(place);
    }
    asArgument(place) {
        if (place.countBefore(2) === 2)
            return place.argumentColumn;
        return place.insideColumn + Number(this.isDeeper(place));
    }
    isDeeper(place) {
        const { argumentIndentation } = this.style;
        if (argumentIndentation === 'community')
            return false;
        const { leader } = place;
        if (argumentIndentation === 'cursive')
            return !leader || !DATA.has(leader.kind);
        return leader !== null && !leader.hasMetadata && (leader.kind === 'list' || TOKENS.has(leader.kind));
    }
    findRules(rules, head) {
        const matching = rules.filter(({ key }) => (0, rules_1.keyMatches)(key, head, this.style, this.namespace));
        const declared = matching.every((rule) => rules_1.DEFAULT_RULES.includes(rule)) && this.declared?.(head);
        return declared ? [declared] : matching;
    }
    rulesFor(rules, head) {
        if (!head)
            return [];
        const matching = this.rulesByHead.get(head) ?? this.findRules(rules, head);
        this.rulesByHead.set(head, matching);
        return matching;
    }
    byRule(rules, place) {
        const levels = [place];
        while (levels.length <= this.reach)
            levels.push(place.outwards(levels.length));
        const matching = levels.map((level) => this.rulesFor(rules, level?.head));
        for (const rule of (0, rules_1.inOrderOfPrecedence)(matching.flat())) {
            for (const spec of rule.specs) {
                const level = matching[(0, rules_1.depthOf)(spec)]?.includes(rule) && levels[(0, rules_1.depthOf)(spec)];
                const column = level ? this.bySpec(spec, place, level) : undefined;
                if (column !== undefined)
                    return column;
            }
        }
        return undefined;
    }
    bySpec(spec, place, matched) {
        if (spec.type === 'inner') {
            const { argument, depth } = spec;
            const isInArgument = argument === undefined || (depth > 0 && matched.countBefore(argument + 2) === argument + 1);
            return place.isAfterHead && isInArgument ? bodyColumn(place) : undefined;
        }
        const isInBody = spec.type === 'block' &&
            place.countBefore(spec.special + 1) > spec.special &&
            !place.isMidLine(spec.special + 1);
        return isInBody ? bodyColumn(place) : this.asArgument(place);
    }
}
exports.Columns = Columns;
