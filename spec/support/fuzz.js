// `npm run fuzz [-- SEED]`: a long run of the seeded specs, under a cap on time and on memory.
const { spawnSync } = require('child_process');
const path = require('path');

const MINUTES = 10;
// 512 MB for JavaScript, and as much for the parsers.
const MEMORY_CAPS = ['--max-old-space-size=512', '--wasm-max-mem-pages=8192'];
const RUNS = [
  { tier: 'core', SPEC_FILTER: 'mutated source', ROUNDS: '20000' },
  { tier: 'editor', SPEC_FILTER: 'random edits', ROUNDS: '1500' },
];

const FUZZ_SEED = process.argv[2] ?? String(Date.now() % 1_000_000);
console.log(`Fuzzing with seed ${FUZZ_SEED}`);
for (const { tier, ...settings } of RUNS) {
  const { status, error } = spawnSync(
    process.execPath,
    [...MEMORY_CAPS, path.join(__dirname, 'run.js'), tier],
    {
      env: { ...process.env, ...settings, FUZZ_SEED },
      stdio: 'inherit',
      timeout: MINUTES * 60_000,
    },
  );
  if (error) console.error(`The ${tier} run did not finish in ${MINUTES} minutes: ${error.message}`);
  if (status !== 0) process.exitCode = 1;
}
