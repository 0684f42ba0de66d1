// This package against the bundled tree-sitter grammar, the TextMate grammar and the floor.
const { commandsFor, draw, medianOf, nextTurn, open, placeCursor, scroll, timed } = require('../editor');
const { fileWith, inFreshWorker, interleave, startWorker } = require('../harness');
const { code, inputs } = require('../inputs');
const { printHeading, printRow } = require('../report');
const { median, medianRatio } = require('../statistics');

const CONTENDERS = ['ours', 'bundled', 'textmate', 'floor'];
const ROUNDS = 3;

const jobs = {
  async openTinyFiles(files) {
    const times = [];
    for (const file of files) times.push(await timed(() => open(file)));
    for (const editor of atom.workspace.getTextEditors()) editor.destroy();
    return { 'first open': times[0], 'later opens': median(times.slice(1)) };
  },

  async measure(contender, file, repeats) {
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
  async memory(contender, file) {
    const before = process.resourceUsage().maxRSS;
    await jobs.measure(contender, file, 1);
    return { memory: (process.resourceUsage().maxRSS - before) / 1024 };
  },
};

function printComparison(name, results) {
  for (const measure of Object.keys(results.ours[0])) {
    const [ours, bundled, textmate, floor] = CONTENDERS.map((contender) =>
      results[contender].map((result) => result[measure]),
    );
    printRow(
      name,
      measure,
      median(ours),
      median(bundled),
      medianRatio(bundled, ours),
      medianRatio(textmate, ours),
      medianRatio(ours, floor),
    );
  }
}

async function run() {
  const workers = {};
  for (const contender of CONTENDERS) workers[contender] = await startWorker(contender);
  // Lets the JIT compiler settle.
  const warmUp = fileWith('warm-up.cljs', code(2_000));
  await interleave(2, CONTENDERS, (contender) => workers[contender].ask('measure', contender, warmUp, 7));
  printHeading(
    'Input',
    'Measure',
    'Ours (ms, MB)',
    'Bundled',
    'Bundled ÷ ours',
    'TextMate ÷ ours',
    'Ours ÷ floor',
  );
  const tiny = Array.from({ length: 10 }, () => fileWith('tiny.cljs', '(ns tiny)'));
  const startUp = async ({ ask, activation }) => ({ ...activation, ...(await ask('openTinyFiles', tiny)) });
  printComparison(
    'start-up',
    await interleave(ROUNDS, CONTENDERS, (contender) => inFreshWorker(contender, startUp)),
  );

  for (const { name, text, isLarge } of inputs()) {
    const file = fileWith(name, text);
    const measure = (contender) => workers[contender].ask('measure', contender, file, isLarge ? 1 : 7);
    printComparison(name, await interleave(isLarge ? 1 : ROUNDS, CONTENDERS, measure));
    const memory = (contender) => inFreshWorker(contender, ({ ask }) => ask('memory', contender, file));
    if (!isLarge) printComparison(name, await interleave(1, CONTENDERS, memory));
  }
  for (const worker of Object.values(workers)) await worker.stop();
}

module.exports = { run, jobs };
