"use strict";
Object.defineProperty(exports, "__esModule", { value: true });
exports.ChordGuard = void 0;
const atom_1 = require("atom");
const commands_1 = require("../commands");
const grammars_1 = require("../grammars");
const IDLE_KEY = 'cancel';
const GRACE = 5_000;
const selectionsOf = (editor) => `${editor.id} ${editor.getSelectedBufferRanges().join()}`;
function namesOf(event, keystroke, { prefix, isModifierHeld }) {
    if (process.platform !== 'darwin' && event.getModifierState('AltGraph'))
        return [event.key];
    const modifier = prefix.slice(0, prefix.indexOf('-') + 1);
    return isModifierHeld ? [keystroke, keystroke.replace(modifier, '')] : [keystroke];
}
class ChordGuard {
    constructor() {
        this.chord = null;
        this.subscriptions = new atom_1.CompositeDisposable(atom.keymaps.onDidPartiallyMatchBindings(({ keystrokes, partiallyMatchedBindings, keyboardEventTarget }) => {
            const editor = this.editor?.deref();
            const [alone] = atom.keymaps.findKeyBindings({ keystrokes, target: keyboardEventTarget });
            if (!editor || alone?.command !== commands_1.CANCEL_CHORD)
                return;
            this.chord = {
                prefix: keystrokes,
                secondKeys: new Set(partiallyMatchedBindings.flatMap(({ keystrokeArray }) => keystrokeArray[1] ?? [])),
                began: Date.now(),
                selections: selectionsOf(editor),
                isModifierHeld: true,
                hasLapsed: false,
            };
        }), atom.keymaps.onDidMatchBinding(() => this.chord && (this.chord.hasLapsed = true)));
    }
    resolve(editor, event, keystroke) {
        this.editor = new WeakRef(editor);
        const { chord } = this;
        if (!chord)
            return undefined;
        if (event.type === 'keyup') {
            if (event.key === 'Alt' || event.key === 'Control')
                chord.isModifierHeld = false;
            return undefined;
        }
        if (['Alt', 'Control', 'Meta', 'Shift'].includes(event.key))
            return undefined;
        if (event.key === 'AltGraph' || (keystroke === chord.prefix && !chord.hasLapsed))
            return 'alt';
        this.chord = null;
        const isInPlace = selectionsOf(editor) === chord.selections;
        const second = namesOf(event, keystroke, chord).find((name) => chord.secondKeys.has(name));
        if (chord.hasLapsed) {
            const isLate = second && isInPlace && keystroke !== chord.prefix && Date.now() - chord.began < GRACE;
            return isLate ? IDLE_KEY : undefined;
        }
        if (second)
            return isInPlace && (0, grammars_1.usesOwnGrammar)(editor) ? second : IDLE_KEY;
        const isShortcut = (event.ctrlKey || event.metaKey) && !event.getModifierState('AltGraph');
        return isShortcut && !chord.isModifierHeld ? undefined : IDLE_KEY;
    }
    dispose() {
        this.subscriptions.dispose();
    }
}
exports.ChordGuard = ChordGuard;
