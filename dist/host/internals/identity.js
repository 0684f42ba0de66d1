"use strict";
Object.defineProperty(exports, "__esModule", { value: true });
exports.identity = void 0;
const atom_1 = require("atom");
const grammars_1 = require("../grammars");
const notices_1 = require("../notices");
const override_1 = require("./override");
const types_1 = require("./types");
function announceAs(mode, announced) {
    const { grammar } = mode;
    const restore = () => {
        mode.grammar = grammar;
        lastListener.dispose();
    };
    const lastListener = mode.buffer.onDidChangeLanguageMode(restore);
    queueMicrotask(restore);
    mode.grammar = announced;
}
exports.identity = {
    attachToMode(mode, grammar) {
        const clojure = (0, grammars_1.grammarsOf)(atom.packages.getLoadedPackage(notices_1.PACKAGE_NAME)).find(({ scopeName }) => scopeName === grammars_1.CLOJURE);
        if (grammar.scopeName !== grammars_1.EDN || !clojure)
            return new atom_1.Disposable();
        const reported = () => ((0, types_1.registry)().getAssignedLanguageId(mode.buffer) === grammars_1.EDN ? grammar : clojure);
        if ((0, types_1.modeOf)(mode.buffer) !== mode)
            announceAs(mode, reported());
        return (0, override_1.override)('the name Clojure for .edn files', mode, 'getGrammar', () => reported);
    },
    attachToEditor() {
        atom.packages.triggerActivationHook('language-clojure:grammar-used');
        return new atom_1.Disposable();
    },
};
