const { runCommand } = require('../support/core');

for (const [command, cases] of Object.entries(require('../support/editing-cases'))) {
  describe(command, () => {
    for (const [before, after = before] of cases) {
      it(JSON.stringify(before), () => expect(runCommand(command, before)).toBe(after));
    }
  });
}
