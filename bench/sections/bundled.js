// Against the bundled tree-sitter grammar; the baseline, an earlier release; and the floor, which is this package's
// parser with eight plain patterns.
const editing = require('../editor');
const { fileWith, inFreshWorker, interleave, startWorker } = require('../harness');
const { code, inputs } = require('../inputs');
const { printHeading, printRow, target } = require('../report');
const { median, medianRatio } = require('../statistics');

const { draw, keystroke, open, pause, peakMegabytes, placeCursor, scroll, timed } = editing;

const CONTENDERS = ['ours', 'bundled', 'floor', 'baseline'];
const [WARM_ROUNDS, FRESH_ROUNDS] = [5, 3];

// How many times better than the bundled grammar. On the others, the target is what the baseline reaches in this run.
const TARGETS = { '10×dense.cljs': { open: 2, keystroke: 2 } };
const INPUTS = ['core.cljs', 'core.cljc', 'dense.cljs', '1.4 MB.edn', '10×dense.cljs'];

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
    const [ours, bundled, floor, baseline] = CONTENDERS.map((one) =>
      rounds[one].map((round) => round[part][measure]),
    );
    const [ratio, earlier] = [medianRatio(bundled, ours), medianRatio(bundled, baseline)];
    printRow(name, measure, median(ours), median(bundled), ratio, earlier, medianRatio(ours, floor));
    const atLeast = name in TARGETS ? TARGETS[name][measure] : earlier;
    if (atLeast) target(`${name}, ${measure}, bundled ÷ ours`, ratio, { atLeast });
  }
}

async function run() {
  const workers = {};
  for (const contender of CONTENDERS) workers[contender] = await startWorker(contender);
  // Lets the JIT compiler settle.
  const warmUp = fileWith('warm-up.cljs', code(2_000));
  await interleave(2, CONTENDERS, (contender) => workers[contender].ask('use', warmUp, 7));
  const wanted = inputs(INPUTS);
  printHeading(
    'Input',
    'Measure',
    'Ours (ms, MB)',
    'Bundled',
    'Bundled ÷ ours',
    'Bundled ÷ baseline',
    'Ours ÷ floor',
  );
  for (const { name, text } of wanted) {
    const file = fileWith(name, text);
    // The bundled grammar takes a quarter of a minute over the largest, so there the fresh rounds serve for all.
    const fresh = await interleave(FRESH_ROUNDS, CONTENDERS, (contender) =>
      inFreshWorker(contender, ({ ask }) => ask('use', file, 3)),
    );
    const warm = (contender) => workers[contender].ask('use', file, 7);
    report(name, text.length > 1e6 ? fresh : await interleave(WARM_ROUNDS, CONTENDERS, warm), 'result');
    report(name, fresh, 'growth');
  }
  for (const worker of Object.values(workers)) await worker.stop();
}

module.exports = { run, jobs };
