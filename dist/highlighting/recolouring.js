"use strict";
Object.defineProperty(exports, "__esModule", { value: true });
exports.Recolouring = void 0;
const finder_1 = require("../names/finder");
const lint_as_1 = require("../names/lint-as");
const reading_1 = require("../names/reading");
const unclosed_1 = require("../names/unclosed");
const text_1 = require("../syntax/text");
function withBinders(edited, innermost) {
    let span = edited;
    for (let form = innermost; form.parent; form = form.parent) {
        const { scope, start, end } = form;
        if (!form.isCall || !scope || end <= edited.start || edited.end <= start)
            continue;
        const isInHeader = edited.start <= scope.readTo;
        if (isInHeader)
            span = (0, text_1.union)(span, form);
        if (start < edited.start && edited.end < end && !(isInHeader && scope.isClause))
            break;
    }
    return span;
}
class Recolouring {
    wasBroken = false;
    macros;
    after(source, edited, options) {
        const { wasBroken, macros } = this;
        this.wasBroken = source.root.hasError;
        this.macros = (0, lint_as_1.macrosOf)(source, options);
        if (macros && macros !== this.macros)
            return { start: 0, end: source.text.length };
        const isCode = options.rootMode === 'code';
        let span = edited;
        if (options.highlightLocals && isCode) {
            const finder = new finder_1.WordFinder((0, reading_1.readingOf)(source.root, options, true));
            for (const offset of [edited.start, edited.end])
                span = (0, text_1.union)(span, withBinders(edited, finder.contextAt(offset)));
        }
        const goesByBrackets = (wasBroken || this.wasBroken) && (isCode || options.rainbowBrackets);
        return goesByBrackets ? (0, text_1.union)(span, (0, unclosed_1.brokenStretchAround)(source, edited)) : span;
    }
}
exports.Recolouring = Recolouring;
