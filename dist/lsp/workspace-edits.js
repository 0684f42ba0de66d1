"use strict";
var __importDefault = (this && this.__importDefault) || function (mod) {
    return (mod && mod.__esModule) ? mod : { "default": mod };
};
Object.defineProperty(exports, "__esModule", { value: true });
exports.editsOfRename = editsOfRename;
exports.applyWorkspaceEdit = applyWorkspaceEdit;
const atom_languageclient_1 = require("@savetheclocktower/atom-languageclient");
const apply_edit_adapter_1 = __importDefault(require("@savetheclocktower/atom-languageclient/build/lib/adapters/apply-edit-adapter"));
const rename_adapter_1 = __importDefault(require("@savetheclocktower/atom-languageclient/build/lib/adapters/rename-adapter"));
const fs_1 = __importDefault(require("fs"));
const path_1 = __importDefault(require("path"));
const notices_1 = require("../host/notices");
function textEditsOf({ documentChanges, changes = {} }) {
    const all = documentChanges ??
        Object.entries(changes).map(([uri, edits]) => ({ textDocument: { uri, version: null }, edits }));
    return all.flatMap((change) => {
        if ('kind' in change)
            return [];
        const { uri, version } = change.textDocument;
        return { ...change, textDocument: { uri, version: version && version > 0 ? version : null } };
    });
}
function obstacleTo(edit, canCreate) {
    for (const change of edit.documentChanges ?? []) {
        if (!('kind' in change) || (change.kind === 'create' && canCreate))
            continue;
        if (change.kind !== 'rename')
            return `It would ${change.kind} ${atom_languageclient_1.Convert.uriToPath(change.uri)}.`;
        return `It would move ${atom_languageclient_1.Convert.uriToPath(change.oldUri)} to ${atom_languageclient_1.Convert.uriToPath(change.newUri)}, and this package moves no files.`;
    }
    const library = textEditsOf(edit).find(({ textDocument }) => !textDocument.uri.startsWith('file:'));
    return library ? `It would change ${library.textDocument.uri}, which is read-only.` : null;
}
function editsOfRename(edit) {
    const obstacle = obstacleTo(edit, false);
    if (obstacle)
        throw new Error(`Nothing was renamed. ${obstacle}`);
    const byUri = {};
    for (const { textDocument, edits } of textEditsOf(edit))
        (byUri[textDocument.uri] ??= []).push(...edits.filter((one) => 'newText' in one));
    return rename_adapter_1.default.convertChanges(byUri);
}
async function applyWorkspaceEdit(edit) {
    const created = [];
    let applied = false;
    try {
        const obstacle = obstacleTo(edit, true);
        if (obstacle)
            throw new Error(obstacle);
        for (const change of edit.documentChanges ?? []) {
            const file = 'kind' in change && change.kind === 'create' ? atom_languageclient_1.Convert.uriToPath(change.uri) : null;
            if (!file || fs_1.default.existsSync(file))
                continue;
            fs_1.default.mkdirSync(path_1.default.dirname(file), { recursive: true });
            fs_1.default.writeFileSync(file, '', { flag: 'wx' });
            created.push(file);
        }
        ({ applied } = await apply_edit_adapter_1.default.apply({ documentChanges: textEditsOf(edit) }));
    }
    catch (error) {
        (0, notices_1.warn)("clojure-lsp's change was not made", error.message);
    }
    if (!applied)
        for (const file of created)
            fs_1.default.rmSync(file, { force: true });
    return { applied };
}
