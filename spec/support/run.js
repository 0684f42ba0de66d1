// `npm test [-- core|editor|sliced]`: the core tier, then wherever a Pulsar is to be found the editor tier, and
// that again with parsing in slices.
const { spawnSync } = require('child_process');
const path = require('path');
const headless = require('./headless-pulsar');
const { runJasmine } = require('./run-jasmine');

const exitCodeOf = (command, args) => spawnSync(command, args, { stdio: 'inherit' }).status ?? 1;

async function editorTier() {
  if (headless.isAvailable()) return require('./pulsar-runner')(await headless.loadPulsar());
  if (!spawnSync('pulsar', ['--version']).error)
    return exitCodeOf('pulsar', ['--test', path.join(__dirname, '..', 'editor')]);
  console.log(
    `Skipped the editor tier: there is no pulsar on PATH, and no Pulsar source in ${headless.sourceDir}.`,
  );
  return 0;
}

async function slicedTier() {
  if (!headless.isAvailable()) {
    console.log(`Skipped the sliced tier: there is no Pulsar source in ${headless.sourceDir}.`);
    return 0;
  }
  const pulsar = await headless.loadPulsar();
  require('./slices').forceSlices();
  console.log('With every parse in slices:');
  return require('./pulsar-runner')(pulsar);
}

const TIERS = {
  core: () => runJasmine('core'),
  editor: editorTier,
  sliced: slicedTier,
  // A process each, since the editor tier fills in browser globals.
  all: async () =>
    Math.max(...['core', 'editor', 'sliced'].map((tier) => exitCodeOf(process.execPath, [__filename, tier]))),
};

const tier = TIERS[process.argv[2] ?? 'all'];
if (!tier) throw new Error(`There is no tier "${process.argv[2]}". The tiers are core, editor and sliced.`);
tier().then((code) => process.exit(code));
