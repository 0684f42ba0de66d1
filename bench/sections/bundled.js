// Against the bundled tree-sitter grammar, and the floor: this package's parser with eight plain patterns.
const editing = require('../editor');
const { fileWith, inFreshWorker, interleave, startWorker } = require('../harness');
const { code, inputs } = require('../inputs');
const { printHeading, printRow, target } = require('../report');
const { median, medianRatio } = require('../statistics');

const { draw, keystroke, open, pause, peakMegabytes, placeCursor, scroll, timed } = editing;

// EARLIER_DIR may name an earlier copy of this package, whose ratios on this machine are then shown too.
const CONTENDERS = ['ours', 'bundled', 'floor', ...(process.env.EARLIER_DIR ? ['earlier'] : [])];

// How many times better than the bundled grammar. Except on the last file, these are what release 0.1.0 measured.
const TARGETS = {
  'core.cljs': { open: 2.14, scroll: 6.77, keystroke: 3.69, opener: 5.71, memory: 7.09 },
  'core.cljc': { open: 4.14, scroll: 6.44, keystroke: 2.53, opener: 5.5, memory: 3.6 },
  'dense.cljs': { open: 1.13, scroll: 1.92, keystroke: 1.47, opener: 1.42, memory: 1.84 },
  '1.4 MB.edn': { open: 3.91, scroll: 6.01, keystroke: 8.75, opener: 10.6, memory: 3.07 },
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
    const [ours, bundled, floor, earlier] = CONTENDERS.map((one) =>
      rounds[one].map((round) => round[part][measure]),
    );
    const ratio = medianRatio(bundled, ours);
    const others = [medianRatio(ours, floor), earlier && medianRatio(bundled, earlier)];
    printRow(name, measure, median(ours), median(bundled), ratio, ...others);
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
  printHeading(
    'Input',
    'Measure',
    'Ours (ms, MB)',
    'Bundled',
    'Bundled ÷ ours',
    'Ours ÷ floor',
    'Bundled ÷ earlier',
  );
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
