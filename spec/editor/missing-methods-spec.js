// A later Pulsar may rename any private method. Each that the package asks for is hidden from it in turn, while Pulsar
// keeps it. The list is not written here: it is whatever `override` and `has` are asked about during a tour.
const path = require('path');
const { PACKAGE_DIR, activate, deactivate, dispatch, notices, open, settled } = require('../support/editor');
const { records, setLimits, shownRows } = require('../support/large');

const DIST = path.join(require('fs').realpathSync(PACKAGE_DIR), 'dist');
const internals = require(path.join(DIST, 'host', 'internals', 'override'));
const TEXT = '(defn f [a]\n  (js* "~{} + 1" a)\n  (inc) 1)';

/** Tries a little of everything, and gives the names of what did not work. */
async function tour() {
  const editor = await open(TEXT);
  const rows = (await shownRows(editor, 0, 2)).join();
  const works = {
    colours: rows.includes('string.quoted'),
    roles: rows.includes('keyword.control'),
    injections: rows.includes('placeholder'),
    folds: editor.isFoldableAtBufferRow(0),
  };
  editor.setCursorBufferPosition([2, 6]);
  dispatch(editor, 'clojure:slurp-forward');
  works.editing = editor.getText().includes('(inc 1)');
  (await settled(editor)).setCursorBufferPosition([1, 16]);
  dispatch(editor, 'editor:newline');
  works.indentation = editor.getCursorBufferPosition().column === 7;
  editor.insertText('x');
  works.typing = editor.getText().includes('x');

  const large = await open(records(1_000), 'a.edn');
  works.large =
    large.getGrammar() !== atom.grammars.nullGrammar &&
    (await shownRows(large, 1_500, 1)).join().includes('constant.keyword');
  for (const opened of [editor, large]) (await settled(opened)).destroy();
  return Object.keys(works).filter((name) => !works[name]);
}

function holderOf(target, name) {
  let holder = Object.getPrototypeOf(target);
  while (holder && !Object.hasOwn(holder, name)) holder = Object.getPrototypeOf(holder);
  return holder;
}

/** Each as `[prototype, name]`. */
async function methodsAskedFor() {
  const asked = new Map();
  const note = (target, name) => {
    const holder = holderOf(target, name);
    if (!DOCUMENTED.includes(name)) asked.set(`${holder.constructor.name}#${name}`, [holder, name]);
  };
  const { has, override } = internals;
  Object.assign(internals, {
    has: (feature, target, ...names) => (
      names.forEach((name) => note(target, name)),
      has(feature, target, ...names)
    ),
    override: (feature, target, name, wrap) => (note(target, name), override(feature, target, name, wrap)),
  });
  await deactivate().then(() => activate());
  expect([await tour(), notices()]).toEqual([[], []]);
  Object.assign(internals, { has, override });
  return asked;
}

function isAskedByPackage() {
  const { stackTraceLimit } = Error;
  Error.stackTraceLimit = 3;
  const asker = new Error().stack.split('\n')[3] ?? '';
  Error.stackTraceLimit = stackTraceLimit;
  return asker.includes(DIST);
}

/** Returns how to bring it back. */
function hide(holder, name) {
  const descriptor = Object.getOwnPropertyDescriptor(holder, name);
  const hideOn = (object, method) =>
    Object.defineProperty(object, name, {
      configurable: true,
      get: () => (isAskedByPackage() ? undefined : method),
      // Pulsar binds some methods to each object.
      set(bound) {
        hideOn(this, bound);
      },
    });
  hideOn(holder, descriptor.value);
  return () => Object.defineProperty(holder, name, descriptor);
}

// What the tour loses with each method. Without any other it loses nothing.
const COSTS = {
  getQuery: 'roles,injections',
  captures: 'roles,injections',
  parse: 'indentation,large',
  parseAsync: 'large',
  bufferDidChange: 'large',
  buildHighlightIterator: 'large',
  emitRangeUpdate: 'large',
  getOrCreateParserForLanguage: 'large',
};
const DOCUMENTED = ['insertText'];

it('a private method that Pulsar lacks costs one feature and one notice', async () => {
  setLimits({ parsedAtOnce: 10_000, wholeTree: 30_000 });
  const asked = await methodsAskedFor();
  expect(asked.size).toBeGreaterThan(20);
  for (const [label, [holder, name]] of asked) {
    await deactivate();
    atom.notifications.clear();
    const restore = hide(holder, name);
    try {
      await activate();
      const lost = await tour().catch(String);
      expect(`${label}: ${lost}`).toBe(`${label}: ${COSTS[name] ?? ''}`);
      expect(notices())
        .withContext(label)
        .toEqual([jasmine.stringContaining(`It needs ${name},`)]);
    } finally {
      restore();
    }
  }
  await deactivate();
}, 180_000);
