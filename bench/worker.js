// One contender in a Pulsar of its own. It measures what the parent process asks for.
const path = require('path');
const { startEnvironment } = require('../spec/support/environment');
const { loadPulsar } = require('../spec/support/headless-pulsar');
const { median } = require('./statistics');

const PAGE = 60;
const PAGES = 30;
const PACKAGES = {
  ours: path.join(__dirname, '..'),
  floor: path.join(__dirname, 'floor'),
  bundled: 'language-clojure',
  textmate: 'language-clojure',
};
const [contender, home] = process.argv.slice(2);

const nextTurn = () => new Promise((resolve) => setImmediate(resolve));

async function timed(action) {
  const start = performance.now();
  await action();
  return performance.now() - start;
}

async function medianOf(count, action, undo = () => {}) {
  const times = [];
  for (let index = 0; index < count; index++) {
    times.push(await timed(action));
    await undo();
  }
  return median(times);
}

/** All that the editor does to show a page, short of painting it: parse, highlight, and find folds for the gutter. */
async function draw(editor, firstRow) {
  const mode = editor.getBuffer().getLanguageMode();
  const end = Math.min(firstRow + PAGE, editor.getLineCount());
  await mode.ready;
  await mode.atTransactionEnd?.();
  while (mode.firstInvalidRow?.() < end) mode.tokenizeNextChunk();
  editor.displayLayer.getScreenLines(firstRow, end);
  for (let row = firstRow; row < end; row++) editor.isFoldableAtBufferRow(row);
}

async function open(file) {
  const editor = await atom.workspace.open(file);
  await draw(editor, 0);
  return editor;
}

async function scroll(editor) {
  const stride = Math.max(PAGE, Math.floor(editor.getLineCount() / (PAGES + 1)));
  for (let page = 1; page <= PAGES && page * stride < editor.getLineCount(); page++)
    await draw(editor, page * stride);
}

/** In a name or a keyword of an indented line, half way down. */
function placeCursor(editor) {
  editor.scanInBufferRange(
    /^ +[({[]+:?[a-z]/,
    [
      [editor.getLineCount() >> 1, 0],
      [Infinity, 0],
    ],
    ({ range }) => editor.setCursorBufferPosition(range.end),
  );
  return Math.max(0, editor.getCursorBufferPosition().row - PAGE / 2);
}

const commandsFor = (editor, top) => async (command) => {
  atom.commands.dispatch(editor.getElement(), command);
  await draw(editor, top);
};

const JOBS = {
  async activate() {
    if (contender === 'textmate') atom.config.set('core.useTreeSitterParsers', false);
    // These are active in every Pulsar. They also let it finish its own lazy set-up before the clock starts.
    for (const name of ['bracket-matcher', 'language-javascript', 'language-hyperlink', 'language-todo'])
      await atom.packages.activatePackage(name);
    atom.config.set('bracket-matcher.autocompleteBrackets', false);
    atom.config.set('language-clojure-treesitter.languageServer.start', 'never');
    (await open()).destroy();
    await new Promise((resolve) => setTimeout(resolve, 500));
    // Pulsar compiles a stylesheet once and keeps the result between runs.
    const pack = atom.packages.loadPackage(PACKAGES[contender]);
    const loading = await timed(() => pack.load().settingsPromise);
    let finished;
    const activation = await timed(() => void (finished = atom.packages.activatePackage(pack.name)));
    return { loading, activation, 'until active': activation + (await timed(() => finished)) };
  },

  async openTinyFiles(files) {
    const times = [];
    for (const file of files) times.push(await timed(() => open(file)));
    for (const editor of atom.workspace.getTextEditors()) editor.destroy();
    return { 'first open': times[0], 'later opens': median(times.slice(1)) };
  },

  async measure(file, repeats) {
    let editor;
    const result = { open: await timed(async () => (editor = await open(file))) };
    result.scroll = await timed(() => scroll(editor));

    const top = placeCursor(editor);
    await draw(editor, top);
    const type = (text) => () => (editor.insertText(text), draw(editor, top));
    const erase = () => (editor.backspace(), draw(editor, top).then(nextTurn));
    result.keystroke = await medianOf(repeats, type('x'), erase);
    result.opener = await medianOf(Math.ceil(repeats / 4), type('('), erase);

    if (contender !== 'textmate') {
      const run = commandsFor(editor, top);
      editor.getElement();
      result.expand = await medianOf(3, () =>
        run(contender === 'ours' ? 'clojure:expand-selection' : 'editor:select-larger-syntax-node'),
      );
    }
    editor.destroy();
    return result;
  },

  /** Megabytes that the process grows by at its peak. Meant for a process that has done nothing else. */
  async memory(file) {
    const before = process.resourceUsage().maxRSS;
    await JOBS.measure(file, 1);
    return { memory: (process.resourceUsage().maxRSS - before) / 1024 };
  },

  /** In the last form of the file. */
  async edit(file) {
    const editor = await open(file);
    const top = editor.getLineCount() - PAGE;
    const run = commandsFor(editor, top);
    const reset = async () => {
      editor.undo();
      editor.backwardsScanInBufferRange(/\(:total/, editor.getBuffer().getRange(), ({ range }) =>
        editor.setCursorBufferPosition(range.end),
      );
      await draw(editor, top).then(nextTurn);
    };
    await reset();
    const result = {
      keystroke: await medianOf(21, () => (editor.insertText('x'), draw(editor, top)), reset),
      enter: await medianOf(21, () => run('editor:newline'), reset),
      slurp: await medianOf(21, () => run('clojure:slurp-forward'), reset),
    };
    editor.setText(editor.getText().replace(/^ +/gm, ''));
    await draw(editor, top);
    editor.selectAll();
    result['re-indent'] = await timed(() => run('editor:auto-indent'));
    editor.destroy();
    return result;
  },
};

loadPulsar().then((pulsar) => {
  startEnvironment(pulsar, home);
  process.on('message', async ([job, ...args]) => process.send(await JOBS[job](...args)));
  process.on('disconnect', () => process.exit());
  process.send({});
});
