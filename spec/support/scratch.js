const fs = require('fs');
const os = require('os');
const path = require('path');

const root = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), 'clojure-spec-')));
process.on('exit', () => fs.rmSync(root, { recursive: true, force: true }));

/** A new folder that holds the given files. It goes when the process ends. */
function scratchFolder(files = {}) {
  const folder = fs.mkdtempSync(path.join(root, 'with space-'));
  for (const [name, contents] of Object.entries(files)) {
    fs.mkdirSync(path.dirname(path.join(folder, name)), { recursive: true });
    fs.writeFileSync(path.join(folder, name), contents);
  }
  return folder;
}

module.exports = { scratchFolder };
