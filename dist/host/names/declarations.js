"use strict";
Object.defineProperty(exports, "__esModule", { value: true });
exports.declarationProvider = declarationProvider;
const limits_1 = require("../../limits");
const grammars_1 = require("../grammars");
const notices_1 = require("../notices");
const SCORE = 0.995;
function declarationProvider(names) {
    function getSymbols({ editor, range }) {
        if (!editor)
            return [];
        const found = names()?.declarationsAt(editor, range?.start ?? editor.getCursorBufferPosition()) ?? [];
        const path = editor.getPath();
        return found.map((name) => ({
            name: editor.getTextInBufferRange(name),
            position: name.start,
            range: name,
            path,
        }));
    }
    function mayAnswer(request) {
        const { type, editor } = request;
        if (type !== 'project-find' || !editor || !(0, grammars_1.usesOwnGrammar)(editor))
            return false;
        return editor.getBuffer().getLength() > limits_1.LIMITS.wholeTree || getSymbols(request).length > 0;
    }
    return {
        name: 'Clojure',
        packageName: notices_1.PACKAGE_NAME,
        isExclusive: true,
        canProvideSymbols: (request) => mayAnswer(request) && SCORE,
        getSymbols,
    };
}
