const fs = require('fs');
const path = require('path');
const { MOTIONS, OPERATIONS } = require('../../dist/editing/commands');
const { runCommand } = require('../support/core');

for (const [command, cases] of Object.entries(require('../support/editing-cases'))) {
  describe(command, () => {
    for (const [before, after = before] of cases) {
      it(JSON.stringify(before), () => expect(runCommand(command, before)).toBe(after));
    }
  });
}

describe("the manual's table of commands", () => {
  const read = (file) => fs.readFileSync(path.join(__dirname, '..', '..', file), 'utf8');
  const rows = [...read('docs/editing.md').matchAll(/^\| `(.+?)` \| `(.+?)` \| `(.+?)` \| `(.+?)` \|$/gm)];
  const [bindings] = Object.values(JSON.parse(read('keymaps/clojure.json')));

  it('has every command', () => {
    expect(rows.map(([, command]) => command).sort()).toEqual(
      Object.keys({ ...MOTIONS, ...OPERATIONS }).sort(),
    );
  });

  for (const [, command, key, before, after] of rows) {
    it(command, () =>
      expect([bindings[key], runCommand(command, before)]).toEqual([`clojure:${command}`, after]),
    );
  }
});
