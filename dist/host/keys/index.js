"use strict";
Object.defineProperty(exports, "__esModule", { value: true });
exports.Keys = void 0;
const chords_1 = require("./chords");
const option_characters_1 = require("./option-characters");
class Keys {
    constructor() {
        this.chords = new chords_1.ChordGuard();
        this.answers = new WeakMap();
    }
    resolve(editor, event, keystroke) {
        if (!this.answers.has(event)) {
            this.answers.set(event, this.chords.resolve(editor, event, keystroke) ?? (0, option_characters_1.optionCharacter)(editor, event, keystroke));
        }
        return this.answers.get(event);
    }
    dispose() {
        this.chords.dispose();
    }
}
exports.Keys = Keys;
