"use strict";
Object.defineProperty(exports, "__esModule", { value: true });
exports.declarationProvider = declarationProvider;
const notices_1 = require("../notices");
const SCORE = 0.995;
function declarationProvider(names) {
    function getSymbols({ type, editor, range }) {
        if (type !== 'project-find' || !editor)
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
    return {
        name: 'Clojure',
        packageName: notices_1.PACKAGE_NAME,
        isExclusive: true,
        canProvideSymbols: (request) => getSymbols(request).length > 0 && SCORE,
        getSymbols,
    };
}
