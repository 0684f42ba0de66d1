"use strict";
Object.defineProperty(exports, "__esModule", { value: true });
exports.InjectionRules = exports.TEXT_PREDICATES = void 0;
const text_1 = require("../syntax/text");
const ranges_1 = require("./ranges");
exports.TEXT_PREDICATES = new Map([
    ['contains?', (text, values) => values.some((value) => text.includes(value))],
    ['not-contains?', (text, values) => !values.some((value) => text.includes(value))],
]);
const HINT_SPACING = 2_000;
class InjectionRules {
    constructor(query) {
        this.query = query;
        const hints = Array.from({ length: query.patternCount() }, (_, i) => query.setProperties[i]?.['injection.hint']);
        this.hints = hints.every((hint) => typeof hint === 'string' && hint !== '')
            ? [...new Set(hints)]
            : null;
    }
    find({ root, text }, span) {
        return this.placesToLook(text, span)
            .flatMap(({ start, end }) => this.query.matches(root, { startIndex: start * 2, endIndex: end * 2 }))
            .sort((a, b) => a.patternIndex - b.patternIndex)
            .flatMap((match) => this.injectionsOf(text, match));
    }
    placesToLook(text, span) {
        const most = (span.end - span.start) / HINT_SPACING;
        if (!this.hints || most < 1)
            return [span];
        const searched = (0, text_1.textOf)(text, span);
        const places = [{ start: span.start, end: span.start + 1 }];
        for (const hint of this.hints) {
            for (let at = searched.indexOf(hint); at >= 0; at = searched.indexOf(hint, at + 1)) {
                const start = span.start + at;
                if (places.push({ start, end: start + hint.length + 1 }) > most * 10)
                    return [span];
            }
        }
        return places;
    }
    injectionsOf(text, { patternIndex, captures, setProperties }) {
        const nodesOf = (name) => captures.filter((capture) => capture.name === name).map(({ node }) => node);
        const offsets = new Map();
        for (const { operator, operands } of this.query.predicatesForPattern(patternIndex)) {
            const [subject = '', ...values] = operands.map((step) => step.type === 'capture' ? step.name : step.value);
            const test = exports.TEXT_PREDICATES.get(operator);
            if (operator === 'offset!')
                offsets.set(subject, values.map(Number));
            else if (test && !nodesOf(subject).every((node) => test(node.text, values)))
                return [];
        }
        const [named] = nodesOf('injection.language');
        const language = named
            ? (0, text_1.textOf)(text, (0, ranges_1.offsetSpan)(text, named, offsets.get('injection.language')))
            : setProperties?.['injection.language'];
        if (!language)
            return [];
        return nodesOf('injection.content').flatMap((node) => {
            const span = (0, ranges_1.offsetSpan)(text, node, offsets.get('injection.content'));
            const host = (0, ranges_1.hostOf)(node, span);
            const keepsEscapes = setProperties?.['injection.include-children'] !== undefined;
            const spans = keepsEscapes ? [span] : (0, ranges_1.withEscapesRead)(text, host, span);
            return spans.every(text_1.isEmpty) ? [] : { host, language, ranges: (0, text_1.rangesWithin)(text, host, spans) };
        });
    }
}
exports.InjectionRules = InjectionRules;
