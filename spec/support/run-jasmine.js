const path = require('path');
const Jasmine = require('jasmine');

/** Runs one tier, or the part of it that SPEC_FILES and SPEC_FILTER pick. Resolves to an exit code. */
async function runJasmine(tier) {
  const jasmine = new Jasmine({ projectBaseDir: path.join(__dirname, '..') });
  jasmine.exitOnCompletion = false;
  jasmine.loadConfig({
    spec_dir: tier,
    spec_files: [`**/${process.env.SPEC_FILES ?? '*'}-spec.js`],
    jsLoader: 'require',
    env: { failSpecWithNoExpectations: true },
  });
  jasmine.jasmine.DEFAULT_TIMEOUT_INTERVAL = 60_000;

  const counts = { passed: 0, failed: 0 };
  jasmine.addReporter({ specDone: ({ status }) => status in counts && counts[status]++ });
  const { overallStatus } = await jasmine.execute(undefined, process.env.SPEC_FILTER);
  console.log(`${tier}: ${counts.passed} passed, ${counts.failed} failed`);
  return overallStatus === 'failed' ? 1 : 0;
}

module.exports = { runJasmine };
