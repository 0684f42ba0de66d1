const { scratchFolder } = require('./scratch');

/** Sets the `atom` global, with a home of its own so that the user's configuration is never touched. */
function startEnvironment({ buildAtomEnvironment, buildDefaultApplicationDelegate }, home = scratchFolder()) {
  process.env.ATOM_HOME = home;
  globalThis.atom = window.atom = buildAtomEnvironment({
    applicationDelegate: buildDefaultApplicationDelegate?.(),
    window,
    document,
    configDirPath: home,
    enablePersistence: false,
  });
}

module.exports = { startEnvironment };
