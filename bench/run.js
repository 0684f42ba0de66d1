// `npm run bench [-- FILTER]`: this package against the bundled one and the floor, in Pulsar's own engine.
const { fork } = require('child_process');
const { once } = require('events');
const path = require('path');
const { isAvailable, sourceDir } = require('../spec/support/headless-pulsar');
const { scratchFolder } = require('../spec/support/scratch');
const { code, inputs } = require('./inputs');
const { median, medianRatio } = require('./statistics');

const CONTENDERS = ['ours', 'bundled', 'textmate', 'floor'];
// Shared, so that Pulsar's caches are warm, as on every start but a user's first.
const HOME = scratchFolder();
const ROUNDS = 3;
const isWanted = (name) => new RegExp(process.argv[2] ?? '').test(name);

async function startWorker(contender) {
  const child = fork(path.join(__dirname, 'worker.js'), [contender, HOME]);
  child.on('exit', (exitCode, signal) => {
    if (exitCode !== 0) throw new Error(`The ${contender} worker ended with ${signal ?? exitCode}`);
  });
  const ask = async (...job) => (child.send(job), (await once(child, 'message'))[0]);
  await once(child, 'message');
  return { ask, activation: await ask('activate'), stop: () => (child.disconnect(), once(child, 'exit')) };
}

/** Takes turns, round by round. Gives each contender's results in the order of the rounds. */
async function interleave(rounds, measure, contenders = CONTENDERS) {
  const results = Object.fromEntries(contenders.map((contender) => [contender, []]));
  for (let round = 0; round < rounds; round++) {
    for (const contender of round % 2 ? contenders.toReversed() : contenders)
      results[contender].push(await measure(contender));
  }
  return results;
}

const shown = (number) => (Number.isFinite(number) ? String(Number(number.toPrecision(3))) : '–');
const printRow = (...cells) => console.log(`| ${cells.join(' | ')} |`);

function printHeading(...cells) {
  console.log();
  printRow(...cells);
  printRow(...cells.map(() => '---'));
}

function printComparison(name, results) {
  for (const measure of Object.keys(results.ours[0])) {
    const [ours, bundled, textmate, floor] = CONTENDERS.map((contender) =>
      results[contender].map((result) => result[measure]),
    );
    const figures = [
      median(ours),
      median(bundled),
      medianRatio(bundled, ours),
      medianRatio(textmate, ours),
      medianRatio(ours, floor),
    ];
    printRow(name, measure, ...figures.map(shown));
  }
}

const fileWith = (name, text) => path.join(scratchFolder({ [name]: text }), name);

/** What can be measured only once in a process. */
async function inFreshWorker(contender, measure) {
  const worker = await startWorker(contender);
  const result = await measure(worker);
  await worker.stop();
  return result;
}

async function compare(workers) {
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
  if (isWanted('start-up'))
    printComparison('start-up', await interleave(ROUNDS, (contender) => inFreshWorker(contender, startUp)));

  for (const { name, text, isLarge } of inputs().filter((input) => isWanted(input.name))) {
    const file = fileWith(name, text);
    const measure = (contender) => workers[contender].ask('measure', file, isLarge ? 1 : 7);
    printComparison(name, await interleave(isLarge ? 1 : ROUNDS, measure));
    const memory = (contender) => inFreshWorker(contender, ({ ask }) => ask('memory', file));
    if (!isLarge) printComparison(name, await interleave(1, memory));
  }
}

async function measureEditing({ ask }) {
  const files = { short: fileWith('short.cljs', code(1_300)), long: fileWith('long.cljs', code(13_000)) };
  const results = await interleave(ROUNDS, (size) => ask('edit', files[size]), Object.keys(files));
  printHeading('Command', '1,300 lines (ms)', '13,000 lines (ms)', 'Ratio');
  for (const measure of Object.keys(results.short[0])) {
    const [short, long] = Object.values(results).map((rounds) => rounds.map((result) => result[measure]));
    printRow(measure, ...[median(short), median(long), medianRatio(long, short)].map(shown));
  }
}

async function main() {
  if (!isAvailable())
    throw new Error(`The benchmark needs Pulsar's source, and there is none in ${sourceDir}.`);
  const workers = {};
  for (const contender of CONTENDERS) workers[contender] = await startWorker(contender);
  // Lets the JIT compiler settle.
  const warmUp = fileWith('warm-up.cljs', code(2_000));
  await interleave(2, (contender) => workers[contender].ask('measure', warmUp, 7));
  if (isWanted('editing')) await measureEditing(workers.ours);
  await compare(workers);
  for (const worker of Object.values(workers)) await worker.stop();
}

main().catch((error) => {
  console.error(error.message);
  process.exit(1);
});
