// A stand-in for clojure-lsp that answers as its source does, for the few files that the specs give it.
// `server.json` in the root can make it misbehave, and it lists its processes in `pids` there.
const { spawn } = require('child_process');
const fs = require('fs');
const { pathToFileURL } = require('url');
const lsp = require('vscode-languageserver/node');

const script = fs.existsSync('server.json') ? JSON.parse(fs.readFileSync('server.json', 'utf8')) : {};
const never = () => new Promise(() => {});
fs.appendFileSync('pids', `${process.pid}\n`);
if (script.garbage) process.stdout.write(script.garbage);
if (script.stubborn) {
  process.on('SIGTERM', () => {});
  const buildTool = spawn(
    process.execPath,
    ['-e', 'process.on("SIGTERM", () => {}); setTimeout(() => {}, 60000)'],
    { stdio: 'ignore' },
  );
  fs.appendFileSync('pids', `${buildTool.pid}\n`);
}

const connection = lsp.createConnection(
  new lsp.StreamMessageReader(process.stdin),
  new lsp.StreamMessageWriter(process.stdout),
);
const documents = new Map();
const range = (line, from, to) => lsp.Range.create(line, from, line, to);
const fileUri = (file) => pathToFileURL(file).href;
let scheme;

function occurrences(uri, word) {
  return documents
    .get(uri)
    .split('\n')
    .flatMap((text, line) =>
      [...text.matchAll(new RegExp(word, 'g'))].map(({ index }) => range(line, index, index + word.length)),
    );
}

connection.onInitialize(async ({ workDoneToken, initializationOptions }) => {
  const progress = (value) => connection.sendNotification('$/progress', { token: workDoneToken, value });
  scheme = script.scheme ?? initializationOptions?.['dependency-scheme'] ?? 'zipfile';
  console.error('analysing the project');
  await progress({ kind: 'begin', title: 'clojure-lsp', percentage: 0 });
  await progress({ kind: 'report', message: 'Analyzing project files', percentage: 40 });
  if (script.start === 'hang') await never();
  if (script.start === 'refuse') return new lsp.ResponseError(1, 'Bad root');
  if (script.start === 'no-clojure') {
    const message =
      'LSP classpath lookup failed when running `clojure -Spath`.\n\nError: Cannot run program "clojure"';
    await connection.sendRequest('window/showMessageRequest', {
      type: 2,
      message,
      actions: [{ title: 'Retry' }, { title: 'Ignore' }],
    });
  }
  await progress({ kind: 'end', message: 'Project analyzed' });
  return {
    capabilities: {
      textDocumentSync: { openClose: true, change: 1, save: { includeText: true } },
      completionProvider: { resolveProvider: true, triggerCharacters: [':', '/'] },
      signatureHelpProvider: { triggerCharacters: [] },
      codeActionProvider: { codeActionKinds: ['quickfix', 'refactor'] },
      executeCommandProvider: { commands: ['clean-ns'] },
      renameProvider: { prepareProvider: true },
      hoverProvider: true,
      definitionProvider: true,
      referencesProvider: true,
      documentSymbolProvider: true,
      workspaceSymbolProvider: true,
      documentFormattingProvider: true,
      documentRangeFormattingProvider: true,
    },
  };
});

function sync(uri, text) {
  documents.set(uri, text);
  const diagnostics = occurrences(uri, 'nope').map((at) => ({
    range: at,
    severity: 1,
    code: 'unresolved-symbol',
    source: 'clj-kondo',
    message: 'Unresolved symbol: nope',
  }));
  connection.sendDiagnostics({ uri, diagnostics });
}
connection.onDidOpenTextDocument(({ textDocument }) => sync(textDocument.uri, textDocument.text));
connection.onDidChangeTextDocument(({ textDocument, contentChanges }) =>
  sync(textDocument.uri, contentChanges[0].text),
);

connection.onCompletion(() =>
  (script.completions ?? ['set/map-invert', ':cart/total', 'abs']).map((label) => ({ label, kind: 3 })),
);
connection.onCompletionResolve((item) => ({
  ...item,
  documentation: { kind: 'markdown', value: `About ${item.label}` },
}));

connection.onHover(({ textDocument }) => {
  if (script.hover === 'crash') process.exit(3);
  if (script.hover === 'hang') return never();
  return { contents: { kind: 'markdown', value: `${process.pid} has ${documents.get(textDocument.uri)}` } };
});
connection.onSignatureHelp(() => ({
  signatures: [{ label: '(union [s1 s2])', parameters: [{ label: 's1' }, { label: 's2' }] }],
  activeSignature: 0,
  activeParameter: 1,
}));
connection.onReferences(({ textDocument: { uri } }) =>
  occurrences(uri, 'total').map((at) => ({ uri, range: at })),
);
connection.onDocumentSymbol(() => [
  { name: 'total', kind: 12, range: range(1, 0, 9), selectionRange: range(1, 5, 10) },
]);
connection.onWorkspaceSymbol(({ query }) => [
  { name: `${query}-found`, kind: 12, location: { uri: fileUri('src/other.clj'), range: range(0, 0, 1) } },
]);

const jarUri = () =>
  scheme === 'jar'
    ? 'jar:file:///m2/clojure%201.12.jar!/clojure/set.clj'
    : 'zipfile:///m2/clojure%201.12.jar::clojure/set.clj';
connection.onDefinition(() => ({ uri: jarUri(), range: range(2, 6, 11) }));
connection.onRequest('clojure/dependencyContents', ({ uri }) =>
  uri === jarUri() && !script.unreadableJar
    ? '(ns clojure.set)\n\n(defn union [s1 s2])\n'
    : new lsp.ResponseError(1, `No such entry: ${uri}`),
);

connection.onPrepareRename(
  ({ textDocument }) =>
    occurrences(textDocument.uri, 'total')[0] ??
    new lsp.ResponseError(-32602, "Can't rename - no element found."),
);
connection.onRenameRequest(({ textDocument: { uri }, position, newName }) => {
  // For a namespace, clojure-lsp sends the move of its file and nothing else.
  if (position.line === 0)
    return { documentChanges: [{ kind: 'rename', oldUri: uri, newUri: fileUri('src/shop/line_item.clj') }] };
  return {
    documentChanges: [
      {
        textDocument: { uri, version: 0 },
        edits: occurrences(uri, 'total').map((at) => ({ range: at, newText: newName })),
      },
    ],
  };
});

const tidied = ({ textDocument }) =>
  occurrences(textDocument.uri, '  ').map((at) => ({ range: at, newText: ' ' }));
connection.onDocumentFormatting(tidied);
connection.onDocumentRangeFormatting((params) =>
  tidied(params).filter((edit) => edit.range.start.line === params.range.start.line),
);

connection.onCodeAction(({ textDocument: { uri }, context }) => [
  ...context.diagnostics.map(() => ({
    title: 'Add require',
    kind: 'quickfix',
    command: { title: 'Add', command: 'add-require-suggestion', arguments: [uri, 0, 0] },
  })),
  {
    title: 'Create test',
    kind: 'refactor',
    command: { title: 'Create', command: 'create-test', arguments: [uri, 0, 0] },
  },
]);

connection.onExecuteCommand(async ({ command, arguments: [uri, line, character] }) => {
  if (documents.get(uri).includes('tidy')) return new lsp.ResponseError(-32600, 'Nothing to change.');
  const prepend = (to, version) => ({
    textDocument: { uri: to, version },
    edits: [{ range: range(0, 0, 0), newText: `; ${command} ${line}:${character}\n` }],
  });
  const test = fileUri('test/a_test.clj');
  const create = { kind: 'create', uri: test, options: { overwrite: false, ignoreIfExists: true } };
  const edit = {
    documentChanges: command === 'create-test' ? [create, prepend(test, -1)] : [prepend(uri, 0)],
  };
  await connection.workspace.applyEdit(edit);
  return edit;
});

connection.listen();
