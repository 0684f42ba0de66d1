// Large files against the TextMate grammar, which reads only as far as the screen. Each round has a new process.
const editing = require('../editor');
const { fileWith, inFreshWorker, interleave } = require('../harness');
const { code, data, inputs } = require('../inputs');
const { printHeading, printRow, target } = require('../report');
const { median, medianRatio } = require('../statistics');

const { draw, keystroke, longestPauses, open, openUntilColoured, pause, peakMegabytes, placeCursor, timed } =
  editing;

const ROUNDS = 7;
// Long enough for all that opening starts in the background.
const AFTERMATH = 1_200;
const [TIMES, QUICK_KEYSTROKE] = [1.5, 24];

const OF_OPENING = ['first screen', 'longest pause', 'peak memory'];

const jobs = {
  /** After a small file of the same kind, so that neither grammar has yet to be loaded and compiled. */
  async session(small, file) {
    (await open(small)).destroy();
    await pause(200);
    const result = {};
    let opened;
    const longest = await longestPauses(async () => {
      result['first screen'] = await timed(async () => (opened = await openUntilColoured(file)));
      await pause(AFTERMATH);
      await draw(opened.editor, 0);
    });
    const { editor, isColoured } = opened;
    let top;
    result['longest pause'] = longest.task;
    result["longest turn of Node's loop"] = longest.turn;
    result.jump = await timed(() => draw(editor, (top = placeCursor(editor))));
    result['peak memory'] = peakMegabytes();
    result.keystroke = await keystroke(editor, top, 'x', 15);
    result['peak memory after typing'] = peakMegabytes();
    return { result, isColoured };
  },
};

function report(name, rounds) {
  if (!rounds.ours.every(({ isColoured }) => isColoured)) throw new Error(`${name} got no colours.`);
  for (const measure of Object.keys(rounds.ours[0].result)) {
    const [ours, textmate] = Object.values(rounds).map((all) => all.map(({ result }) => result[measure]));
    const ratio = medianRatio(ours, textmate);
    const label = `${name}, ${measure}`;
    printRow(name, measure, median(ours), median(textmate), ratio);
    if (measure === 'keystroke')
      target(`${label} (ms)`, median(ours), { atMost: Math.max(QUICK_KEYSTROKE, TIMES * median(textmate)) });
    else if (OF_OPENING.includes(measure)) target(`${label} ÷ TextMate`, ratio, { atMost: TIMES });
    else if (measure === 'jump' && rounds.textmate[0].isColoured)
      target(`${label} ÷ TextMate`, ratio, { atMost: 1 });
  }
}

async function run() {
  const wanted = inputs(['core.cljs', '1.4 MB.edn', '7 MB.edn']);
  printHeading('Input', 'Measure', 'Ours (ms, MB)', 'TextMate', 'Ours ÷ TextMate');
  for (const { name, text } of wanted) {
    const file = fileWith(name, text);
    const small = name.endsWith('.edn')
      ? fileWith('small.edn', data(100))
      : fileWith('small.cljs', code(100));
    const session = (contender) => inFreshWorker(contender, ({ ask }) => ask('session', small, file));
    report(name, await interleave(ROUNDS, ['ours', 'textmate'], session));
  }
}

module.exports = { run, jobs };
