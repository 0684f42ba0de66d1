// Typing, saving, closing unsaved, changes on disk and renames, in a seeded order. SEEDS and RENAMES lengthen it.
const fs = require('fs');
const path = require('path');
const { notices, pause, settled } = require('../support/editor');
const { useEitherServer } = require('../support/language-server');
const { onDisk, placeCursor, rename, shop, visit } = require('../support/language-server-project');
const { seeded } = require('../support/random');

const SEEDS = (process.env.SEEDS ?? '1').split(',').map(Number);
const RENAMES = Number(process.env.RENAMES ?? 8);
/** Around the server's own delays: 50 ms for a change, and a second for a file on disk. */
const PAUSES = process.env.RENAMES ? [0, 20, 60, 150, 400, 1100] : [0, 20, 60];

const editorOf = (root, name) =>
  atom.workspace.getTextEditors().find((editor) => editor.getPath() === path.join(root, name));

/** An editor without changes of its own follows its file, if only after a moment. */
function projectAt(root) {
  const files = onDisk(root);
  for (const editor of atom.workspace.getTextEditors())
    if (editor.isModified()) files[path.relative(root, editor.getPath())] = editor.getText();
  return files;
}

/** What the names are now, which closing a file unsaved can take back. */
function namesIn(files) {
  const home = Object.keys(files).find((name) => files[name].includes('[items tax]'));
  const [ns, fn, keyword] = [/\(ns (\S+)\)/, /defn (\S+) \[items tax/, /\((:\S+) items/].map(
    (pattern) => pattern.exec(files[home])[1],
  );
  return { home, ns, fn, keyword };
}

/** The same rename, made by replacing text. Every name is used for one thing only. */
function intended(files, kind, newName) {
  const { home, ns, [kind]: oldName } = namesIn(files);
  const whole = (name) => new RegExp(`${name.replaceAll('.', '\\.')}(?![\\w-])`, 'g');
  return Object.fromEntries(
    Object.entries(files).map(([name, text]) => [
      kind === 'ns' && name === home ? `src/${newName.replaceAll('.', '/').replaceAll('-', '_')}.clj` : name,
      kind === 'fn' && !whole(ns).test(text) ? text : text.replace(whole(oldName), newName),
    ]),
  );
}

function stepsFor(root, random) {
  let made = 0;
  const anyFile = () => random.pick(Object.keys(onDisk(root)).sort());
  const anyEditor = () => random.pick(atom.workspace.getTextEditors().slice(1));

  /** Where to put what, so that uses are added or pushed aside. */
  function additionTo(name, text) {
    const { home, fn, keyword } = namesIn(projectAt(root));
    const use = `(${name === home ? '' : 'cart/'}${fn} {${keyword} 1} 2)`;
    const call = random.pick([...text.matchAll(/\(cart\/|\(\+ /g)]);
    if (call && random.chance(0.4)) return [call.index, random.pick(['12 ', '\n', `[${keyword}] `])];
    return random.chance(0.6) ? [text.length, `${use}\n`] : [text.indexOf('\n') + 1, '; a line\n'];
  }

  async function type() {
    const name = anyFile();
    const buffer = (await settled(await atom.workspace.open(path.join(root, name)))).getBuffer();
    const [at, text] = additionTo(name, buffer.getText());
    for (const [index, key] of [...text].entries()) {
      buffer.insert(buffer.positionForCharacterIndex(at + index), key);
      // The server then sees half a form. A buffer with changes is never reloaded, so the place holds.
      if (random.chance(0.03)) await pause(60);
    }
  }

  function changeOnDisk() {
    const name = anyFile();
    const old = onDisk(root)[name];
    const [at, text] = additionTo(name, old);
    fs.writeFileSync(path.join(root, name), old.slice(0, at) + text + old.slice(at));
  }

  function makeOrRemove() {
    const { ns, fn } = namesIn(projectAt(root));
    const name = anyFile();
    if (name.includes('extra') && !editorOf(root, name)) return fs.rmSync(path.join(root, name));
    const text = `(ns shop.extra${++made} (:require [${ns} :as cart]))\n(cart/${fn} {} 1)\n`;
    return fs.writeFileSync(path.join(root, `src/shop/extra${made}.clj`), text);
  }

  const save = () => anyEditor()?.save();
  const close = () => anyEditor()?.destroy();
  return [type, type, type, save, close, close, changeOnDisk, changeOnDisk, makeOrRemove];
}

describe('a mix of edits and renames through clojure-lsp', () => {
  useEitherServer();

  for (const seed of SEEDS) {
    const run = async () => {
      const random = seeded(seed);
      const root = shop({ 'notes.edn': '{}' });
      // This editor stays open, and with it the server.
      await visit(root, 'notes.edn');
      const steps = stepsFor(root, random);
      const refusals = [];
      for (let count = 1; count <= RENAMES; count++) {
        for (let more = 1 + random.below(6); more > 0; more--) {
          await random.pick(steps)();
          await pause(random.pick(PAUSES));
        }
        const kind = random.pick(['fn', 'fn', 'keyword', 'ns']);
        const stem = `${'n'.repeat(1 + random.below(9))}-${count}`;
        const newName = { fn: stem, keyword: `:cart/k${stem}`, ns: `shop.c${stem}` }[kind];
        const before = projectAt(root);
        const { home, [kind]: oldName } = namesIn(before);
        const editor = await visit(root, home);
        const shown = namesIn({ [home]: editor.getText() })[kind];
        placeCursor(
          editor,
          { fn: `defn ¦${shown}`, keyword: `(:¦${shown.slice(1)} items`, ns: `(ns ¦${shown}` }[kind],
        );
        await rename(editor, newName);

        expect([projectAt(root), notices().length])
          .withContext(`rename ${count}, ${oldName} to ${newName}: ${notices()}`)
          .toEqual(notices().length > 0 ? [before, 1] : [intended(before, kind, newName), 0]);
        refusals.push(...notices());
        atom.notifications.clear();
      }
      if (process.env.RENAMES)
        console.log(`Seed ${seed}: ${RENAMES - refusals.length} made, refused:`, refusals);
      expect(refusals.length).toBeLessThan(RENAMES / 2);
    };
    it(
      `leaves exactly the intended change, or none and one notice, with seed ${seed}`,
      run,
      60_000 + RENAMES * 20_000,
    );
  }
});
