// What can be measured only once in a process: activation, and the first file, which loads and compiles everything.
const { open, timed } = require('../editor');
const { fileWith, inFreshWorker, interleave } = require('../harness');
const { printHeading, printRow } = require('../report');
const { median } = require('../statistics');

const jobs = {
  async openTinyFiles(files) {
    const times = [];
    for (const file of files) times.push(await timed(() => open(file)));
    return { 'first open': times[0], 'later opens': median(times.slice(1)) };
  },
};

async function run() {
  const tiny = Array.from({ length: 10 }, () => fileWith('tiny.cljs', '(ns tiny)'));
  const startUp = async ({ ask, activation }) => ({ ...activation, ...(await ask('openTinyFiles', tiny)) });
  const results = await interleave(3, ['ours', 'bundled', 'textmate'], (contender) =>
    inFreshWorker(contender, startUp),
  );
  printHeading('Measure', 'Ours (ms)', 'Bundled', 'TextMate');
  for (const measure of Object.keys(results.ours[0]))
    printRow(
      measure,
      ...Object.values(results).map((rounds) => median(rounds.map((round) => round[measure]))),
    );
}

module.exports = { run, jobs };
