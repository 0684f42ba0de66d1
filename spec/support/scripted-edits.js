// The scripted server's renames, formatting, code actions and commands.
const lsp = require('vscode-languageserver/node');
const { formatted, isBalanced, rangeOf } = require('./scripted-analysis');
const {
  afterChanges,
  analyses,
  connection,
  definitionOf,
  documentOf,
  editOf,
  internalError,
  nameAt,
  namespaceAt,
  never,
  saved,
  script,
  textOf,
  uriFor,
  usesOf,
} = require('./scripted-documents');

const WHOLE_FILE = lsp.Range.create(0, 0, 999999, 999999);
const END_OF_FILE = rangeOf(999998, 0, 0);

const noElement = () => new lsp.ResponseError(-32602, "Can't rename - no element found.");

function renameEdits(name, newName) {
  const byUri = new Map();
  for (const { uri, range, own } of usesOf(name)) {
    const { line, character: end } = range.end;
    const edit = own
      ? { range: rangeOf(line, end - own.length, end), newText: newName.split('/').at(-1) }
      : { range, newText: newName };
    byUri.set(uri, [...(byUri.get(uri) ?? []), edit]);
  }
  return { documentChanges: [...byUri].map(([uri, edits]) => editOf(uri, edits)) };
}

connection.onPrepareRename(async (params) => {
  await afterChanges(documentOf(params));
  return nameAt(params)?.range ?? noElement();
});
connection.onRenameRequest((params) => {
  if (script.rename === 'hang') return never();
  const name = nameAt(params);
  if (!name) return noElement();
  if (name.kind !== 'ns') return renameEdits(name, params.newName);
  const move = { kind: 'rename', oldUri: definitionOf(name).uri, newUri: uriFor(params.newName, 'src') };
  return { documentChanges: [move] };
});
connection.onRequest('workspace/willRenameFiles', async ({ files: [{ oldUri, newUri }] }) => {
  await afterChanges(oldUri);
  return renameEdits(
    analyses.get(oldUri).find(({ kind }) => kind === 'ns'),
    namespaceAt(newUri),
  );
});

connection.onDocumentFormatting(({ textDocument: { uri } }) => {
  const text = textOf(uri);
  if (!isBalanced(text)) return internalError('clojure.lang.ExceptionInfo: Unexpected EOF.');
  return formatted(text) === text ? [] : [{ range: WHOLE_FILE, newText: formatted(text) }];
});
connection.onDocumentRangeFormatting(({ textDocument: { uri }, range: { start } }) => {
  const row = textOf(uri).split('\n')[start.line];
  return [{ range: rangeOf(start.line, 0, row.length), newText: formatted(row) }];
});

const create = (uri) => ({ kind: 'create', uri, options: { overwrite: false, ignoreIfExists: true } });
const replaceFirstLine = (uri, change) => {
  const [line] = textOf(uri).split(/\r?\n/);
  return { steps: [editOf(uri, [{ range: rangeOf(0, 0, line.length), newText: change(line) }])] };
};

const COMMANDS = {
  'clean-ns': (uri) => replaceFirstLine(uri, (line) => line.replace(/ \(:require \[[^\]]*\]\)/, '')),
  'add-missing-libspec': (uri) =>
    replaceFirstLine(uri, (line) => line.replace(/\)$/, ' \n  (:require\n   [shop.cart :as cart]))')),
  'create-function'(uri, { id, own }) {
    const [ns] = id.split('/');
    const target = definitionOf({ id: ns })?.uri;
    const show = target ?? uriFor(ns, 'src');
    const edits = [`(defn ${own} [arg1]\n  )`, '\n'].map((newText) => ({ range: END_OF_FILE, newText }));
    if (target) return { show, steps: [editOf(show, edits, -1)] };
    const nsForm = { range: rangeOf(0, 0, 0), newText: `(ns ${ns})\n` };
    return { show, steps: [create(show), editOf(show, [nsForm, ...edits], -1)] };
  },
  /** It looks at the saved test file, whatever its editor holds. */
  'create-test'(uri, { own }) {
    const ns = `${namespaceAt(uri)}-test`;
    const show = uriFor(ns, 'test');
    const newText = `\n(deftest ${own}-test\n  (is (= 1 1)))`;
    if (saved(show) === undefined) {
      const edits = [{ range: lsp.Range.create(0, 0, 7, 25), newText: `(ns ${ns})\n${newText}` }];
      return { show, steps: [create(show), editOf(show, edits, -1)] };
    }
    const lines = saved(show).trimEnd().split('\n').length;
    return {
      show,
      steps: [editOf(show, [{ range: lsp.Range.create(lines, 0, lines + 2, 0), newText }], -1)],
    };
  },
};

connection.onCodeAction(async ({ textDocument, range: { start }, context }) => {
  await afterChanges(textDocument.uri);
  const name = nameAt({ textDocument, position: start });
  const action = (title, kind, command) => ({
    title,
    kind,
    command: { title, command, arguments: [textDocument.uri, start.line, start.character] },
  });
  const [ns] = name?.id.split('/') ?? [];
  const title = definitionOf({ id: ns })
    ? `Create function 'nope' in '${ns}'`
    : `Create namespace '${ns}' and 'nope' function`;
  return [
    ...context.diagnostics.map(() => action(title, 'quickfix', 'create-function')),
    ...(name?.isDefinition ? [action(`Create test for '${name.own}'`, 'refactor', 'create-test')] : []),
  ];
});

connection.onExecuteCommand(async ({ command, arguments: [uri, line, character] }) => {
  if (!isBalanced(textOf(uri))) return internalError('clojure.lang.ExceptionInfo: Unexpected EOF.');
  const { steps, show } = COMMANDS[command](
    uri,
    nameAt({ textDocument: { uri }, position: { line, character } }),
  );
  const edit = { documentChanges: steps };
  await connection.workspace.applyEdit(edit);
  if (show)
    connection.sendRequest('window/showDocument', { uri: show, takeFocus: true, selection: WHOLE_FILE });
  return edit;
});

module.exports = { COMMANDS };
