"use strict";
Object.defineProperty(exports, "__esModule", { value: true });
exports.Features = void 0;
const atom_1 = require("atom");
const commands_1 = require("../editing/commands");
const editable_text_1 = require("./editable-text");
const grammars_1 = require("./grammars");
const highlighting_1 = require("./highlighting");
const indentation_1 = require("./indentation");
const auto_indent_1 = require("./internals/auto-indent");
const trees_1 = require("./internals/trees");
const types_1 = require("./internals/types");
const history_1 = require("./selection/history");
const settings_1 = require("./settings");
const strict_editing_1 = require("./typing/strict-editing");
const inspector_1 = require("./inspector");
const isIn = (table, name) => name in table;
class Features {
    highlighter;
    indentation = new indentation_1.ClojureIndentation();
    dock = new inspector_1.SyntaxTreeDock();
    histories = new WeakMap();
    subscriptions = new atom_1.CompositeDisposable();
    constructor(prose) {
        this.highlighter = new highlighting_1.Highlighter(prose);
        this.subscriptions.add(this.highlighter, this.dock, (0, grammars_1.observeEditors)((editor) => whileClojure(editor, () => this.attachToEditor(editor))));
    }
    attachToMode(mode, grammar) {
        return new atom_1.CompositeDisposable(this.highlighter.attach(mode, grammar), (0, auto_indent_1.indentMode)(mode, this.indentation));
    }
    run(editor, command) {
        const { grammar } = (0, types_1.modeOf)(editor.getBuffer());
        if (!grammar)
            return;
        if (!(0, trees_1.canParse)(editor.getBuffer())) {
            void (0, types_1.modeOf)(editor.getBuffer()).ready.then(() => (0, grammars_1.usesOwnGrammar)(editor) && editor.isAlive() && this.run(editor, command));
        }
        else if (isIn(commands_1.MOTIONS, command))
            (0, editable_text_1.applyMotion)(editor, commands_1.MOTIONS[command]);
        else if (isIn(commands_1.OPERATIONS, command))
            (0, editable_text_1.applyOperation)(editor, commands_1.OPERATIONS[command], this.indentation.optionsFor(editor));
        else if (command === 'shrink-selection')
            this.historyOf(editor).shrink(editor);
        else
            this.historyOf(editor).expand(editor, this.highlighter.injectionsOf(grammar));
    }
    deleteStrictly(editor, command) {
        return (0, strict_editing_1.deleteStrictly)(editor, command);
    }
    toggleSyntaxTree() {
        return this.dock.toggle();
    }
    dispose() {
        this.subscriptions.dispose();
    }
    historyOf(editor) {
        const history = this.histories.get(editor) ?? new history_1.SelectionHistory();
        this.histories.set(editor, history);
        return history;
    }
    attachToEditor(editor) {
        return new atom_1.CompositeDisposable(this.historyOf(editor), (0, auto_indent_1.indentEditor)(editor, this.indentation), editor.onWillInsertText((event) => {
            if (event.text !== ';' || !(0, settings_1.setting)('strictEditing'))
                return;
            if ((0, strict_editing_1.commentStrictly)(editor, this.indentation.optionsFor(editor)))
                event.cancel();
        }));
    }
}
exports.Features = Features;
function whileClojure(editor, attach) {
    let attached;
    const observer = editor.observeGrammar(() => {
        attached?.dispose();
        attached = (0, grammars_1.usesOwnGrammar)(editor) ? attach() : undefined;
    });
    return new atom_1.CompositeDisposable(observer, { dispose: () => attached?.dispose() });
}
