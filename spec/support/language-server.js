// Projects that are served by scripted-server.js, through a real child process.
const fs = require('fs');
const path = require('path');
const { configure, deactivate, open, until } = require('./editor');
const { scratchFolder } = require('./scratch');

const launcher = `#!/usr/bin/env node\nrequire(${JSON.stringify(path.join(__dirname, 'scripted-server.js'))});\n`;
const SERVER = path.join(scratchFolder({ 'clojure-lsp': launcher }), 'clojure-lsp');
fs.chmodSync(SERVER, 0o755);

const MEMORY = () => path.join(atom.getConfigDirPath(), 'storage', 'language-clojure-treesitter.json');

/** Call inside `describe`. */
function useScriptedServer(policy) {
  beforeEach(() => {
    configure('languageServer.path', SERVER);
    configure('languageServer.start', policy);
  });
  afterEach(async () => {
    await deactivate();
    fs.rmSync(MEMORY(), { force: true });
  });
}

/** As another package would get it. */
function service(name, version = '0.1.0') {
  const provided = [];
  atom.packages.serviceHub.consume(name, version, (provider) => void provided.push(provider)).dispose();
  return provided.at(-1);
}

const openInProject = (marked, script = {}, buildFile = 'deps.edn') =>
  open(marked, 'src/a.clj', { [buildFile]: '{}', 'server.json': JSON.stringify(script) });

const rootOf = (editor) => path.resolve(editor.getPath(), '..', '..');

const hoverIn = async (editor) =>
  JSON.stringify(await service('hover').hover(editor, editor.getCursorBufferPosition()));

async function served(editor) {
  await until(
    async () => (await service('signature')).getSignature(editor, editor.getCursorBufferPosition()),
    'the server',
  );
  return editor;
}

function pidsIn(root) {
  const file = path.join(root, 'pids');
  return fs.existsSync(file) ? fs.readFileSync(file, 'utf8').trim().split('\n').map(Number) : [];
}

function isAlive(pid) {
  try {
    process.kill(pid, 0);
    // Where nothing reaps an orphan, it lingers as a zombie.
    return !fs.existsSync('/proc') || !/\) Z /.test(fs.readFileSync(`/proc/${pid}/stat`, 'utf8'));
  } catch {
    return false;
  }
}

function press(text) {
  const buttons = atom.notifications
    .getNotifications()
    .flatMap((notice) => notice.getOptions().buttons ?? []);
  buttons.findLast((button) => button.text === text).onDidClick();
}

module.exports = {
  SERVER,
  MEMORY,
  useScriptedServer,
  service,
  openInProject,
  rootOf,
  hoverIn,
  served,
  pidsIn,
  isAlive,
  press,
};
