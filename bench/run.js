// `npm run bench [-- FILTER]`: runs the files of sections/ whose names match, and lists the targets.
const { isAvailable, sourceDir } = require('../spec/support/headless-pulsar');
const { sections } = require('./harness');
const { printTargets } = require('./report');

async function main() {
  if (!isAvailable())
    throw new Error(`The benchmark needs Pulsar's source, and there is none in ${sourceDir}.`);
  const wanted = sections().filter(({ name }) => new RegExp(process.argv[2] ?? '').test(name));
  if (wanted.length === 0)
    throw new Error(
      `No section matches. They are: ${sections()
        .map(({ name }) => name)
        .join(', ')}.`,
    );
  for (const { name, run } of wanted) {
    const start = performance.now();
    console.log(`\n## ${name}`);
    await run();
    console.log(`\nThis took ${Math.round((performance.now() - start) / 1000)} s.`);
  }
  printTargets();
}

main().catch((error) => {
  console.error(error.message);
  process.exit(1);
});
