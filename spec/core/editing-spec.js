const fs = require('fs');
const path = require('path');
const { EXTENSIONS, MOTIONS, OPERATIONS } = require('../../dist/editing/commands');
const { runCommand } = require('../support/editing');

for (const [command, cases] of Object.entries(require('../support/editing-cases'))) {
  describe(command, () => {
    for (const [before, after = before] of cases) {
      it(JSON.stringify(before), () => expect(runCommand(command, before)).toBe(after));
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
