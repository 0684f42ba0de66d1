const fs = require('fs');
const os = require('os');
const path = require('path');

/** Sets the `atom` global, with a home of its own so that the user's configuration is never touched. */
function startEnvironment({ buildAtomEnvironment, buildDefaultApplicationDelegate }) {
  const home = (process.env.ATOM_HOME = fs.mkdtempSync(path.join(os.tmpdir(), 'pulsar-home-')));
  process.on('exit', () => fs.rmSync(home, { recursive: true, force: true }));
  globalThis.atom = window.atom = buildAtomEnvironment({
    applicationDelegate: buildDefaultApplicationDelegate?.(),
    window,
    document,
    configDirPath: home,
    enablePersistence: false,
  });
}

module.exports = { startEnvironment };
