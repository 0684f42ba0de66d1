"use strict";
Object.defineProperty(exports, "__esModule", { value: true });
exports.editorOf = exports.CLOJURE_EDITOR = void 0;
exports.registerCommands = registerCommands;
const atom_1 = require("atom");
const commands_1 = require("../commands");
const menus_1 = require("../commands/menus");
const grammars_1 = require("./grammars");
exports.CLOJURE_EDITOR = 'atom-text-editor[data-grammar~="clojure"]';
const editorOf = (event) => event.currentTarget.getModel();
exports.editorOf = editorOf;
function registerCommands(run) {
    const register = (command) => {
        const { name, description, target } = command;
        const didDispatch = (event) => {
            if (target === 'workspace')
                return run(command);
            if (target === 'any-grammar' || (0, grammars_1.usesOwnGrammar)((0, exports.editorOf)(event)))
                return run(command, (0, exports.editorOf)(event));
            return event.abortKeyBinding();
        };
        return atom.commands.add(target === 'workspace' ? 'atom-workspace' : exports.CLOJURE_EDITOR, `clojure:${name}`, {
            description,
            didDispatch: didDispatch,
        });
    };
    const inContext = commands_1.COMMANDS.filter(({ isInContextMenu }) => isInContextMenu);
    return new atom_1.CompositeDisposable(...commands_1.COMMANDS.map(register), atom.menu.add([{ label: 'Packages', submenu: [{ label: 'Clojure', submenu: (0, menus_1.menuOf)(commands_1.COMMANDS) }] }]), atom.contextMenu.add({
        [`${exports.CLOJURE_EDITOR}:not([mini])`]: [{ label: 'Clojure', submenu: (0, menus_1.menuOf)(inContext) }],
    }), atom.commands.onWillDispatch(({ target }) => {
        const element = target instanceof Element ? target.closest(exports.CLOJURE_EDITOR) : null;
        if (element)
            (0, grammars_1.meetEditor)(element.getModel());
    }));
}
