"use strict";
Object.defineProperty(exports, "__esModule", { value: true });
exports.runOperation = runOperation;
const reindent_1 = require("../indentation/reindent");
const navigation_1 = require("../syntax/navigation");
const moved_lines_1 = require("./moved-lines");
const plan_1 = require("./plan");
function indentMoved(text, edits) {
    const { indentation } = text;
    const [first, last] = [edits[0], edits.at(-1)];
    if (!indentation || !first || !last)
        return [];
    const edited = { start: first.start, end: (0, plan_1.mapOffset)(last.end, edits, 'after') };
    const indented = text.read((source) => {
        const lines = (0, moved_lines_1.movedLines)(source, edited);
        return lines && (0, reindent_1.reindent)(source, lines, { ...indentation, isMoved: true });
    });
    return indented ?? [];
}
function runOperation(text, operation, selections) {
    const planFor = (source, selection) => (0, navigation_1.strayQuote)(source) === null ? operation(source, selection) : null;
    const wishes = text.read((source) => selections.map((selection) => planFor(source, selection))) ?? [];
    const granted = new Set();
    let current = selections;
    let isEdited = false;
    wishes.forEach((wish, index) => {
        const selection = current[index];
        if (!selection || !wish)
            return;
        const key = JSON.stringify(wish.edits);
        if (wish.edits.length > 0 && granted.has(key))
            return;
        granted.add(key);
        const plan = isEdited ? text.read((source) => planFor(source, selection)) : wish;
        plan?.willApply?.();
        if (!plan || plan.refusal)
            return;
        isEdited ||= plan.edits.length > 0;
        text.write(plan.edits);
        current = current.map((other, i) => i === index ? plan.selection : (0, plan_1.mapSpan)(other, plan.edits, 'before'));
        const indented = indentMoved(text, plan.edits);
        text.write(indented);
        current = current.map((other) => (0, plan_1.mapSpan)(other, indented, 'after'));
    });
    return current;
}
