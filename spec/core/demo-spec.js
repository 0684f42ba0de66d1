const { spawnSync } = require('child_process');
const path = require('path');
const { scratchFolder } = require('../support/scratch');

const DEMO = path.join(__dirname, '..', '..', 'dist', 'standalone', 'demo.js');
const demo = (...args) =>
  spawnSync(process.execPath, [DEMO, ...args], { encoding: 'utf8', env: { ...process.env, NO_COLOR: '' } });

describe('npm start', () => {
  it('prints the example in colour, and the steps out of its template', () => {
    const { stdout } = demo();
    expect(stdout).toContain('\x1b[0;35mtypeof');
    expect(stdout).toContain('\x1b[0;1;93m~{}');
    expect(stdout).toContain('  2  typeof ~{}\n');
  });

  it('takes a file and a position, and keeps control characters from the terminal', () => {
    const folder = scratchFolder({ 'a.clj': Buffer.from('\ufeff(f "\x1b[2J" xy)', 'utf16le') });
    const { stdout } = demo(path.join(folder, 'a.clj'), '1:12');
    expect(stdout).toContain('  1  xy\n');
    expect(stdout).not.toContain('\x1b[2J');
  });

  it('says what is wrong with its arguments', () => {
    const folder = scratchFolder({ 'a.clj': '(f)', 'latin.clj': Buffer.from([0x22, 0xe9, 0x22]) });
    expect(demo(path.join(folder, 'none.clj')).stderr).toMatch(/^Cannot read .*none\.clj: ENOENT/);
    expect(demo(path.join(folder, 'latin.clj')).stderr).toContain('not valid UTF-8');
    expect(demo(path.join(folder, 'a.clj'), '9:1').stderr).toBe('The file has no position 9:1.\n');
    expect(demo(path.join(folder, 'a.clj'), 'x').status).toBe(1);
  });
});
