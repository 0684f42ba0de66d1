"use strict";
Object.defineProperty(exports, "__esModule", { value: true });
exports.Editing = void 0;
const commands_1 = require("../editing/commands");
const privacy_1 = require("../editing/privacy");
const text_1 = require("../syntax/text");
const editable_text_1 = require("./editable-text");
const trees_1 = require("./internals/trees");
const positions_1 = require("./positions");
const settings_1 = require("./settings");
const isIn = (table, name) => name in table;
function extendSelections(editor, motion) {
    const buffer = editor.getBuffer();
    const heads = editor
        .getCursorBufferPositions()
        .map((head) => (0, text_1.caret)(buffer.characterIndexForPosition(head)));
    const moved = (0, trees_1.withSource)(buffer, (source) => heads.map((head) => motion(source, head) ?? head)) ?? heads;
    const selections = editor.getSelections();
    moved.forEach((head, index) => {
        const mover = index === moved.length - 1 ? editor : selections[index];
        mover?.selectToBufferPosition((0, positions_1.rangeOfSpan)(buffer, head).start);
    });
}
function clipping(editor, span) {
    const range = (0, positions_1.rangeOfSpan)(editor.getBuffer(), span);
    const indentBasis = editor.indentationForBufferRow(range.start.row);
    return { text: editor.getTextInBufferRange(range), indentBasis, fullLine: false };
}
class Editing {
    indentation;
    constructor(indentation) {
        this.indentation = indentation;
    }
    run(command, editor) {
        if (isIn(commands_1.MOTIONS, command))
            (0, editable_text_1.applyMotion)(editor, commands_1.MOTIONS[command]);
        else if (isIn(commands_1.EXTENSIONS, command))
            extendSelections(editor, commands_1.EXTENSIONS[command]);
        else if (command !== 'cycle-privacy')
            this.operate(editor, commands_1.OPERATIONS[command]);
        else
            this.operate(editor, (source, span) => (0, privacy_1.cyclePrivacy)(source, span, (0, settings_1.setting)('extraDefiners')));
    }
    operate(editor, operation) {
        const copies = (0, settings_1.setting)('killToClipboard');
        const clippings = [];
        const refusals = new Set();
        const note = ({ killed, refusal }) => {
            if (refusal)
                refusals.add(refusal);
            if (copies && killed && !(0, text_1.isEmpty)(killed))
                clippings.push(clipping(editor, killed));
        };
        const noted = (source, selection) => {
            const plan = operation(source, selection);
            return plan && { ...plan, willApply: () => note(plan) };
        };
        const selections = (0, positions_1.selectedSpans)(editor);
        if (copies)
            selections.sort((a, b) => a.start - b.start);
        (0, editable_text_1.applyOperation)(editor, noted, this.indentation.optionsFor(editor), selections);
        const [first] = clippings;
        if (first) {
            const { indentBasis, fullLine } = first;
            const metadata = { indentBasis, fullLine, ...(clippings.length > 1 && { selections: clippings }) };
            atom.clipboard.write(clippings.map(({ text }) => text).join('\n'), metadata);
        }
        if (refusals.size > 0)
            atom.notifications.addInfo('The form was left as it is', { detail: [...refusals].join('\n') });
    }
}
exports.Editing = Editing;
