"use strict";
Object.defineProperty(exports, "__esModule", { value: true });
exports.editorOf = exports.CLOJURE_EDITOR = void 0;
exports.registerCommands = registerCommands;
const atom_1 = require("atom");
const grammars_1 = require("./grammars");
const settings_1 = require("./settings");
exports.CLOJURE_EDITOR = 'atom-text-editor[data-grammar~="clojure"]';
const DESCRIPTIONS = {
    'expand-selection': 'Select the next larger piece of syntax',
    'shrink-selection': 'Go back to the selection before it was expanded',
    'forward-form': 'Move to the end of the next form',
    'backward-form': 'Move to the start of the previous form',
    'up-form': 'Move out to the start of the enclosing form',
    'down-form': 'Move into the next collection',
    'next-top-level-form': 'Move to the start of the next top-level form',
    'previous-top-level-form': 'Move to the start of this or the previous top-level form',
    'select-form': 'Select the current form',
    'select-top-level-form': 'Select the top-level form, or the one within (comment …)',
    'slurp-forward': 'Take the next form into the collection',
    'slurp-backward': 'Take the previous form into the collection',
    'barf-forward': 'Put the last form out of the collection',
    'barf-backward': 'Put the first form out of the collection',
    raise: 'Replace the enclosing collection with the current form',
    splice: 'Remove the enclosing brackets',
    split: 'Split the collection or string at the cursor',
    join: 'Join the collections or strings on either side of the cursor',
    'wrap-round': 'Wrap the current form in ( )',
    'wrap-square': 'Wrap the current form in [ ]',
    'wrap-curly': 'Wrap the current form in { }',
    'wrap-string': 'Turn the current form into a string',
    'drag-forward': 'Swap the current form or pair with the next',
    'drag-backward': 'Swap the current form or pair with the previous',
    'kill-form': 'Delete the current form',
    'kill-to-end': 'Delete to the end of the collection or string',
    'toggle-discard': 'Add or remove #_',
};
const DELETING_COMMANDS = [
    'core:backspace',
    'core:delete',
    'editor:delete-to-beginning-of-word',
    'editor:delete-to-end-of-word',
    'editor:delete-to-beginning-of-subword',
    'editor:delete-to-end-of-subword',
    'editor:delete-to-previous-word-boundary',
    'editor:delete-to-next-word-boundary',
    'editor:delete-to-beginning-of-line',
    'editor:delete-to-end-of-line',
];
const editorOf = (event) => event.currentTarget.getModel();
exports.editorOf = editorOf;
function registerCommands(features) {
    const structural = Object.keys(DESCRIPTIONS).map((name) => {
        const didDispatch = (event) => {
            if ((0, grammars_1.usesOwnGrammar)((0, exports.editorOf)(event)))
                features().run((0, exports.editorOf)(event), name);
            else
                event.abortKeyBinding();
        };
        return [`clojure:${name}`, { description: DESCRIPTIONS[name], didDispatch }];
    });
    const deleting = DELETING_COMMANDS.map((name) => {
        const listener = (event) => {
            const editor = (0, exports.editorOf)(event);
            if (!(0, settings_1.setting)('strictEditing') || !(0, grammars_1.usesOwnGrammar)(editor))
                return;
            if (features().deleteStrictly(editor, name))
                event.stopImmediatePropagation();
        };
        return [name, listener];
    });
    return new atom_1.CompositeDisposable(atom.commands.add(exports.CLOJURE_EDITOR, Object.fromEntries([...structural, ...deleting])), atom.commands.onWillDispatch(({ target }) => {
        const element = target instanceof Element ? target.closest(exports.CLOJURE_EDITOR) : null;
        if (element)
            (0, grammars_1.meetEditor)(element.getModel());
    }), atom.commands.add('atom-workspace', 'clojure:toggle-syntax-tree', () => features().toggleSyntaxTree()));
}
