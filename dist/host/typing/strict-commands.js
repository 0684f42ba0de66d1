"use strict";
Object.defineProperty(exports, "__esModule", { value: true });
exports.guardCommands = guardCommands;
const atom_1 = require("atom");
const scan_1 = require("../../syntax/scan");
const commands_1 = require("../commands");
const survey_1 = require("../survey");
const strokes_1 = require("./strokes");
const MOVING = new Set([
    'editor:duplicate-lines',
    'editor:indent',
    'editor:join-lines',
    'editor:move-line-down',
    'editor:move-line-up',
    'editor:move-selection-left',
    'editor:move-selection-right',
    'editor:transpose',
    'autoflow:reflow-selection',
]);
const REMOVING = new Set([
    'bracket-matcher:remove-brackets-from-selection',
    'bracket-matcher:remove-matching-brackets',
]);
function guardCommands(isStrict) {
    const checks = new WeakMap();
    return new atom_1.CompositeDisposable(atom.commands.onWillDispatch((event) => {
        const editor = (MOVING.has(event.type) || REMOVING.has(event.type)) && (0, commands_1.clojureEditorAround)(event.target);
        if (!editor || !isStrict(editor) || !(0, survey_1.surveyOf)(editor).isBalanced)
            return;
        const before = editor.getText();
        const keepsCode = () => REMOVING.has(event.type) || (0, scan_1.lengthOfCode)(editor.getText()) >= (0, scan_1.lengthOfCode)(before);
        checks.set(event, (0, strokes_1.takeBackUnless)(editor, () => (0, survey_1.surveyOf)(editor).isBalanced && keepsCode()));
    }), atom.commands.onDidDispatch((event) => checks.get(event)?.()));
}
