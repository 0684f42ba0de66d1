"use strict";
var __importDefault = (this && this.__importDefault) || function (mod) {
    return (mod && mod.__esModule) ? mod : { "default": mod };
};
Object.defineProperty(exports, "__esModule", { value: true });
exports.optionCharacter = optionCharacter;
const path_1 = __importDefault(require("path"));
const positions_1 = require("../positions");
const survey_1 = require("../survey");
const OWN_KEYMAP = path_1.default.join('keymaps', 'clojure.json');
function optionCharacter(editor, event, keystroke) {
    const { key, type, altKey, ctrlKey, metaKey } = event;
    if (process.platform !== 'darwin' || type !== 'keydown' || !altKey || ctrlKey || metaKey)
        return undefined;
    if ([...key].length > 1 && key !== 'Dead')
        return undefined;
    const [binding] = atom.keymaps.findKeyBindings({ keystrokes: keystroke, target: event.target });
    if (!binding?.source.endsWith(OWN_KEYMAP))
        return undefined;
    const span = (0, positions_1.spanOfRange)(editor.getBuffer(), editor.getSelectedBufferRange());
    return (0, survey_1.surveyOf)(editor, [span]).at(span.start).literal ? key.toLowerCase() : undefined;
}
