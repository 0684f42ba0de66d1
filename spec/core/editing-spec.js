const fs = require('fs');
const path = require('path');
const { EXTENSIONS, MOTIONS, OPERATIONS } = require('../../dist/editing/commands');
const { planOf, runCommand } = require('../support/editing');
const { refusals } = require('../support/refactoring-cases');

for (const [command, cases] of Object.entries(require('../support/editing-cases'))) {
  describe(command, () => {
    for (const [before, after = before] of cases) {
      it(JSON.stringify(before), () => expect(runCommand(command, before)).toBe(after));
    }
  });
}

for (const [command, cases] of Object.entries(refusals)) {
  describe(`${command} refuses`, () => {
    for (const [before, reason] of cases) {
      it(JSON.stringify(before), () => {
        expect(planOf(command, before).refusal).toContain(reason);
        expect(runCommand(command, before)).toBe(before);
      });
    }
  });
}

describe("the manual's tables of commands", () => {
  const manual = fs.readFileSync(path.join(__dirname, '..', '..', 'docs', 'editing.md'), 'utf8');
  const rows = [...manual.matchAll(/^\| `(.+?)` \| `(.+?)` \| `(.+?)` \|$/gm)];

  it('have every command', () => {
    expect(rows.map(([, command]) => command).sort()).toEqual(
      Object.keys({ ...EXTENSIONS, ...MOTIONS, ...OPERATIONS }).sort(),
    );
  });

  for (const [, command, before, after] of rows) {
    it(command, () =>
      expect(runCommand(command, before.replaceAll('⏎', '\n ')).replace(/\n */g, '⏎')).toBe(after),
    );
  }
});
