// Against the bundled tree-sitter grammar, and the floor: this package's parser with eight plain patterns.
const editing = require('../editor');
const { fileWith, inFreshWorker, interleave, startWorker } = require('../harness');
const { code, inputs } = require('../inputs');
const { printHeading, printRow, target } = require('../report');
const { median, medianRatio } = require('../statistics');

const { draw, keystroke, open, pause, peakMegabytes, placeCursor, scroll, timed } = editing;

const CONTENDERS = ['ours', 'bundled', 'floor'];

// How many times better than the bundled grammar. Except on the last file, these are four fifths of what release
// 0.1.0 measured, which allows for the spread between runs.
const TARGETS = {
  'core.cljs': { open: 1.7, scroll: 5.4, keystroke: 2.9, opener: 4.5, memory: 5.6 },
  'core.cljc': { open: 3.3, scroll: 5.1, keystroke: 2, opener: 4.4, memory: 2.8 },
  'dense.cljs': { open: 0.9, scroll: 1.5, keystroke: 1.1, opener: 1.1, memory: 1.4 },
  '1.4 MB.edn': { open: 3.1, scroll: 4.8, keystroke: 7, opener: 8.4, memory: 2.4 },
  '10×dense.cljs': { open: 2, keystroke: 2 },
};

const jobs = {
  async use(file, repeats) {
    let editor;
    const before = peakMegabytes();
    const result = { open: await timed(async () => (editor = await open(file))) };
    // Keystrokes are timed on the whole tree, where the file is to get one.
    await pause(800);
    result.scroll = await timed(() => scroll(editor));
    const top = placeCursor(editor);
    await draw(editor, top);
    result.keystroke = await keystroke(editor, top, 'x', repeats);
    result.opener = await keystroke(editor, top, '(', Math.ceil(repeats / 4));
    editor.destroy();
    return { result, growth: { memory: peakMegabytes() - before } };
  },
};

function report(name, rounds, part) {
  for (const measure of Object.keys(rounds.ours[0][part])) {
    const [ours, bundled, floor] = CONTENDERS.map((one) => rounds[one].map((round) => round[part][measure]));
    const ratio = medianRatio(bundled, ours);
    printRow(name, measure, median(ours), median(bundled), ratio, medianRatio(ours, floor));
    const atLeast = TARGETS[name][measure];
    if (atLeast) target(`${name}, ${measure}, bundled ÷ ours`, ratio, { atLeast });
  }
}

async function run() {
  const workers = {};
  for (const contender of CONTENDERS) workers[contender] = await startWorker(contender);
  // Lets the JIT compiler settle.
  const warmUp = fileWith('warm-up.cljs', code(2_000));
  await interleave(2, CONTENDERS, (contender) => workers[contender].ask('use', warmUp, 7));
  const wanted = inputs(Object.keys(TARGETS));
  printHeading('Input', 'Measure', 'Ours (ms, MB)', 'Bundled', 'Bundled ÷ ours', 'Ours ÷ floor');
  for (const { name, text } of wanted) {
    const file = fileWith(name, text);
    // The bundled grammar takes half a minute over the largest, so there one round serves for all.
    const fresh = await interleave(1, CONTENDERS, (contender) =>
      inFreshWorker(contender, ({ ask }) => ask('use', file, 3)),
    );
    const warm = (contender) => workers[contender].ask('use', file, 7);
    report(name, text.length > 1e6 ? fresh : await interleave(3, CONTENDERS, warm), 'result');
    report(name, fresh, 'growth');
  }
  for (const worker of Object.values(workers)) await worker.stop();
}

module.exports = { run, jobs };
