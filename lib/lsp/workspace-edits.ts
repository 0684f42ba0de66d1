// Carrying out the edits that the server sends, whole or not at all.
import { Convert } from '@savetheclocktower/atom-languageclient';
import ApplyEditAdapter from '@savetheclocktower/atom-languageclient/build/lib/adapters/apply-edit-adapter';
import RenameAdapter from '@savetheclocktower/atom-languageclient/build/lib/adapters/rename-adapter';
import type {
  TextDocumentEdit,
  WorkspaceEdit,
} from '@savetheclocktower/atom-languageclient/build/lib/languageclient';
import fs from 'fs';
import path from 'path';
import { warn } from '../host/notices';

function textEditsOf({ documentChanges, changes = {} }: WorkspaceEdit): TextDocumentEdit[] {
  const all =
    documentChanges ??
    Object.entries(changes).map(([uri, edits]) => ({ textDocument: { uri, version: null }, edits }));
  return all.flatMap((change) => {
    if ('kind' in change) return [];
    const { uri, version } = change.textDocument;
    // clojure-lsp sends -1 for a version that it does not know, which the library would take for a mismatch.
    return { ...change, textDocument: { uri, version: version && version > 0 ? version : null } };
  });
}

function obstacleTo(edit: WorkspaceEdit, canCreate: boolean): string | null {
  for (const change of edit.documentChanges ?? []) {
    if (!('kind' in change) || (change.kind === 'create' && canCreate)) continue;
    if (change.kind !== 'rename') return `It would ${change.kind} ${Convert.uriToPath(change.uri)}.`;
    return `It would move ${Convert.uriToPath(change.oldUri)} to ${Convert.uriToPath(change.newUri)}, and this package moves no files.`;
  }
  const library = textEditsOf(edit).find(({ textDocument }) => !textDocument.uri.startsWith('file:'));
  return library ? `It would change ${library.textDocument.uri}, which is read-only.` : null;
}

/** As the `refactor` service wants them: text edits by path. Throws where the rename is more than that. */
export function editsOfRename(edit: WorkspaceEdit): ReturnType<typeof RenameAdapter.convertChanges> {
  const obstacle = obstacleTo(edit, false);
  if (obstacle) throw new Error(`Nothing was renamed. ${obstacle}`);
  const byUri: NonNullable<WorkspaceEdit['changes']> = {};
  for (const { textDocument, edits } of textEditsOf(edit))
    (byUri[textDocument.uri] ??= []).push(...edits.filter((one) => 'newText' in one));
  return RenameAdapter.convertChanges(byUri);
}

/** The library would create files while it edits them, and empty one that exists. */
export async function applyWorkspaceEdit(edit: WorkspaceEdit): Promise<{ applied: boolean }> {
  const created: string[] = [];
  let applied = false;
  try {
    const obstacle = obstacleTo(edit, true);
    if (obstacle) throw new Error(obstacle);
    for (const change of edit.documentChanges ?? []) {
      const file = 'kind' in change && change.kind === 'create' ? Convert.uriToPath(change.uri) : null;
      if (!file || fs.existsSync(file)) continue;
      fs.mkdirSync(path.dirname(file), { recursive: true });
      fs.writeFileSync(file, '', { flag: 'wx' });
      created.push(file);
    }
    ({ applied } = await ApplyEditAdapter.apply({ documentChanges: textEditsOf(edit) }));
  } catch (error) {
    warn("clojure-lsp's change was not made", (error as Error).message);
  }
  if (!applied) for (const file of created) fs.rmSync(file, { force: true });
  return { applied };
}
