"use strict";
Object.defineProperty(exports, "__esModule", { value: true });
exports.Recolouring = void 0;
const lint_as_1 = require("../names/lint-as");
const unclosed_1 = require("../names/unclosed");
const containers_1 = require("../syntax/containers");
const forms_1 = require("../syntax/forms");
const nodes_1 = require("../syntax/nodes");
const text_1 = require("../syntax/text");
const vocabulary_1 = require("../syntax/vocabulary");
function binderAround(source, edited) {
    let span = edited;
    for (const { node, inside, parent } of (0, containers_1.outwardsFrom)((0, containers_1.containerAt)(source, edited.start))) {
        if (!(0, nodes_1.isCall)(node) || !(0, text_1.contains)(inside, edited))
            continue;
        if ((0, vocabulary_1.coreName)((0, forms_1.headOf)(node)) === 'def')
            break;
        span = (0, nodes_1.extentOf)(node);
        if (!parent || !['vector', 'conditional'].includes((0, nodes_1.kindOf)(parent.node)))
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
        const span = options.highlightLocals && options.rootMode === 'code' ? binderAround(source, edited) : edited;
        return wasBroken || this.wasBroken ? (0, text_1.union)(span, (0, unclosed_1.brokenStretchAround)(source, edited)) : span;
    }
}
exports.Recolouring = Recolouring;
