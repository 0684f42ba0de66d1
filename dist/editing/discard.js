"use strict";
Object.defineProperty(exports, "__esModule", { value: true });
exports.toggleDiscard = void 0;
const containers_1 = require("../syntax/containers");
const nodes_1 = require("../syntax/nodes");
const text_1 = require("../syntax/text");
const plan_1 = require("./plan");
const targets_1 = require("./targets");
const toggleDiscard = (source, { start: offset }) => {
    const { text } = source;
    const form = (0, containers_1.currentForm)(source, offset)?.form;
    if (!form || !(0, targets_1.targetOf)(source, (0, text_1.caret)(offset)))
        return null;
    const enclosing = [...(0, containers_1.outwardsFrom)((0, containers_1.containerAt)(source, offset))].map((container) => container.form);
    const discard = [form, ...enclosing].find((candidate) => (0, nodes_1.kindOf)(candidate) === 'discard');
    const start = (discard ?? form).startIndex;
    const gap = (0, plan_1.gapBefore)(text, start);
    if (!discard)
        return (0, plan_1.planWithCursor)([(0, plan_1.insertion)(start, `${gap}#_`)], offset, 'after');
    const isAlone = text.slice(start + 2, (0, text_1.skipWhitespace)(text, start + 2)).includes('\n') && (0, text_1.isFirstOnLine)(text, start);
    return (0, plan_1.planWithCursor)([{ start, end: (isAlone ? text_1.skipWhitespace : text_1.skipBlanks)(text, start + 2), text: gap }], offset);
};
exports.toggleDiscard = toggleDiscard;
