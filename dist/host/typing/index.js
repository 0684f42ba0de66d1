"use strict";
Object.defineProperty(exports, "__esModule", { value: true });
exports.Typing = void 0;
const commands_1 = require("../commands");
const grammars_1 = require("../grammars");
const settings_1 = require("../settings");
const strict_editing_1 = require("./strict-editing");
class Typing {
    indentation;
    listeners;
    constructor(indentation) {
        this.indentation = indentation;
        const deleting = strict_editing_1.DELETING_COMMANDS.map((name) => {
            const listener = (event) => {
                const editor = (0, commands_1.editorOf)(event);
                if (!(0, settings_1.setting)('strictEditing') || !(0, grammars_1.usesOwnGrammar)(editor))
                    return;
                if ((0, strict_editing_1.deleteStrictly)(editor, name))
                    event.stopImmediatePropagation();
            };
            return [name, listener];
        });
        this.listeners = atom.commands.add(commands_1.CLOJURE_EDITOR, Object.fromEntries(deleting));
    }
    attachToEditor(editor) {
        return editor.onWillInsertText((event) => {
            if (event.text !== ';' || !(0, settings_1.setting)('strictEditing'))
                return;
            if ((0, strict_editing_1.commentStrictly)(editor, this.indentation.optionsFor(editor)))
                event.cancel();
        });
    }
    dispose() {
        this.listeners.dispose();
    }
}
exports.Typing = Typing;
