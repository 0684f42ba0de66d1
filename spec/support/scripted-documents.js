// The scripted server's connection, and how it keeps up with the files.
const fs = require('fs');
const { fileURLToPath, pathToFileURL } = require('url');
const lsp = require('vscode-languageserver/node');
const { analyse, covers } = require('./scripted-analysis');

const read = (file) => (fs.existsSync(file) ? fs.readFileSync(file, 'utf8') : undefined);
const script = JSON.parse(read('server.json') ?? '{}');
const never = () => new Promise(() => {});
const pause = (milliseconds) => new Promise((resolve) => setTimeout(resolve, milliseconds));

const connection = lsp.createConnection(
  new lsp.StreamMessageReader(process.stdin),
  new lsp.StreamMessageWriter(process.stdout),
);

/** Text and analysis are kept apart, by URI, and both outlast `didClose`. */
const documents = new Map();
const analyses = new Map();
const uriOf = (file) => pathToFileURL(file).href;
const saved = (uri) => read(fileURLToPath(uri));
const textOf = (uri) => documents.get(uri)?.text ?? saved(uri);

const LOG = process.argv[process.argv.indexOf('--log-path') + 1];
const log = (line) => process.argv.includes('--log-path') && fs.appendFileSync(LOG, `${line}\n`);
function internalError(cause) {
  log(`ERROR [clojure-lsp.server] - Error receiving message: Internal error (-32603)\n${cause}`);
  return new lsp.ResponseError(-32603, 'Internal error');
}

const names = () => [...analyses].flatMap(([uri, found]) => found.map((name) => ({ ...name, uri })));
const usesOf = ({ id }) => names().filter((name) => name.id === id);
const definitionOf = (name) => name && usesOf(name).find(({ isDefinition }) => isDefinition);
/** It unescapes a jar's URI as it arrives. */
const documentOf = ({ textDocument: { uri } }) => (uri.startsWith('jar:') ? decodeURIComponent(uri) : uri);
const nameAt = (params) =>
  analyses.get(documentOf(params))?.find(({ range }) => covers(range, params.position));

function analyseAs(uri, text) {
  analyses.set(uri, analyse(text));
  const diagnostics = analyses
    .get(uri)
    .filter(({ own }) => own === 'nope')
    .map(({ name, range }) => {
      const what = name === 'nope' ? 'symbol' : 'var';
      return {
        range,
        severity: 1,
        code: `unresolved-${what}`,
        source: 'clj-kondo',
        message: `Unresolved ${what}: ${name}`,
      };
    });
  connection.sendDiagnostics({ uri, diagnostics });
}

/** When a file's vars change, the others that have them are read again from disk, even if they are open. */
function analyseWithReferences(uri, text) {
  const ids = () => new Set((analyses.get(uri) ?? []).filter(({ own }) => own).map(({ id }) => id));
  const before = ids();
  analyseAs(uri, text);
  const after = ids();
  const affected = names().filter(({ id }) => before.has(id) !== after.has(id));
  for (const other of new Set(affected.map((name) => name.uri)))
    if (other !== uri && other.startsWith('file:'))
      setTimeout(() => saved(other) !== undefined && analyseAs(other, saved(other)), 20);
}

function forget(uri) {
  for (const store of [documents, analyses]) store.delete(uri);
  connection.sendDiagnostics({ uri, diagnostics: [] });
}

/** Some requests wait for the analysis of a change, but not of a file's first. Rename never waits. */
async function afterChanges(uri) {
  const { version } = documents.get(uri) ?? {};
  while (documents.get(uri)?.analysed < version) await pause(5);
}

const namespaceAt = (uri) =>
  /\/(?:src|test)\/(.*)\.clj$/.exec(uri)?.[1].replaceAll('/', '.').replaceAll('_', '-');
const uriFor = (ns, folder) => uriOf(`${folder}/${ns.replaceAll('.', '/').replaceAll('-', '_')}.clj`);
const editOf = (uri, edits, version = documents.get(uri)?.version ?? 0) => ({
  textDocument: { uri, version },
  edits,
});

connection.onDidOpenTextDocument((params) => {
  const [uri, { text }] = [documentOf(params), params.textDocument];
  const { text: last, version, analysed = 0 } = documents.get(uri) ?? {};
  const older = analysed < version ? last : undefined;
  documents.set(uri, { ...documents.get(uri), text, version: 0 });
  analyseAs(uri, text);
  // With the version reset, the analysis of an older change passes its check. `overtaken` makes it always do so.
  if (script.overtaken && older !== undefined) analyseAs(uri, older);
  if (text.trim() || !namespaceAt(uri)) return;
  const edits = [{ range: lsp.Range.create(0, 0, 999998, 999998), newText: `(ns ${namespaceAt(uri)})` }];
  connection.workspace.applyEdit({ documentChanges: [editOf(uri, edits)] });
});
connection.onDidChangeTextDocument((params) => {
  const [uri, { version }, [{ text }]] = [documentOf(params), params.textDocument, params.contentChanges];
  documents.set(uri, { ...documents.get(uri), text, version });
  setTimeout(() => {
    if (version < documents.get(uri)?.version) return;
    analyseWithReferences(uri, text);
    documents.set(uri, { ...documents.get(uri), analysed: version });
  }, 50);
});
connection.onDidCloseTextDocument(({ textDocument: { uri } }) => {
  if (uri.startsWith('file:') && saved(uri) === undefined) forget(uri);
});
connection.onDidChangeWatchedFiles(({ changes }) => {
  for (const { uri, type } of changes) {
    if (type === lsp.FileChangeType.Deleted) forget(uri);
    else
      setTimeout(() => {
        if (saved(uri) === undefined) return;
        analyseWithReferences(uri, saved(uri));
        if (documents.has(uri)) documents.get(uri).text = saved(uri);
      }, 1_000);
  }
});

module.exports = {
  afterChanges,
  analyseAs,
  analyses,
  connection,
  definitionOf,
  documentOf,
  editOf,
  internalError,
  LOG,
  log,
  nameAt,
  names,
  namespaceAt,
  read,
  script,
  never,
  saved,
  textOf,
  uriFor,
  uriOf,
  usesOf,
};
