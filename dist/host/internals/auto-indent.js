"use strict";
Object.defineProperty(exports, "__esModule", { value: true });
exports.indentMode = indentMode;
exports.indentEditor = indentEditor;
const atom_1 = require("atom");
const override_1 = require("./override");
const FEATURE = 'indentation';
function indentMode(mode, indentation) {
    return new atom_1.CompositeDisposable((0, override_1.override)(FEATURE, mode, 'suggestedIndentForBufferRow', (suggest) => (row, tabLength, options) => {
        const column = indentation.columnFor(mode, row, tabLength);
        if (column === undefined)
            return suggest(row, tabLength, options);
        const level = column / tabLength;
        return level * tabLength < column ? level + 1e-9 : level;
    }), (0, override_1.override)(FEATURE, mode, 'suggestedIndentForEditedBufferRow', () => () => undefined));
}
function indentEditor(editor, indentation) {
    const target = editor;
    const paste = (original) => (options) => {
        if (!indentation.isOn(editor) || options?.preserveTrailingLineIndentation)
            return original(options);
        const pasted = editor.addMarkerLayer();
        const watcher = editor.onDidInsertText((event) => pasted.markBufferRange(event.range));
        try {
            editor.transact(() => {
                original({ ...options, autoIndent: false, preserveTrailingLineIndentation: true });
                if (!(options?.autoIndent ?? target.shouldAutoIndentOnPaste()))
                    return;
                indentation.indentPasted(editor, pasted.getMarkers().map((marker) => marker.getBufferRange()));
            });
        }
        finally {
            watcher.dispose();
            pasted.destroy();
        }
    };
    return new atom_1.CompositeDisposable((0, override_1.override)(FEATURE, target, 'pasteText', paste), (0, override_1.override)(FEATURE, target, 'autoIndentBufferRow', (original) => (row, options) => {
        if (!indentation.isOn(editor))
            original(row, options);
        else if (options?.preserveLeadingWhitespace)
            indentation.indentNewRow(editor, row);
        else
            indentation.indentRows(editor, row, row);
    }), (0, override_1.override)(FEATURE, target, 'autoIndentBufferRows', (original) => (firstRow, lastRow, options) => {
        if (indentation.isOn(editor))
            indentation.indentRows(editor, firstRow, lastRow);
        else
            original(firstRow, lastRow, options);
    }));
}
