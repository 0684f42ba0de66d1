"use strict";
Object.defineProperty(exports, "__esModule", { value: true });
exports.Editing = void 0;
const commands_1 = require("../editing/commands");
const editable_text_1 = require("./editable-text");
const isMotion = (name) => name in commands_1.MOTIONS;
class Editing {
    indentation;
    constructor(indentation) {
        this.indentation = indentation;
    }
    run(command, editor) {
        if (isMotion(command))
            (0, editable_text_1.applyMotion)(editor, commands_1.MOTIONS[command]);
        else
            (0, editable_text_1.applyOperation)(editor, commands_1.OPERATIONS[command], this.indentation.optionsFor(editor));
    }
}
exports.Editing = Editing;
