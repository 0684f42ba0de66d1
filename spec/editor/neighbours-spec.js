// What other packages and users' keymaps see of a Clojure editor.
const path = require('path');
const { open, scopesAt, settled } = require('../support/editor');
const { Keyboard } = require('../support/keyboard');
const { scratchFolder } = require('../support/scratch');

const described = ({ name, id, scopeName }) => [name, id, scopeName];
const AS_CLOJURE = ['Clojure', 'source.clojure', 'source.clojure'];

describe('an .edn file', () => {
  it('reports the Clojure grammar, and keeps the scopes of EDN', async () => {
    const editor = await open('(when 1)', 'a.edn');
    expect(described(editor.getGrammar())).toEqual(AS_CLOJURE);
    expect(editor.scopeDescriptorForBufferPosition([0, 1]).scopes[0]).toBe('source.clojure.edn');
    expect(scopesAt(editor, 'when')).toContain('source.clojure.edn');
    expect(scopesAt(editor, 'when')).not.toContain('keyword.control');
  });

  it('answers a keymap written for Clojure', async () => {
    const editor = await open('¦a', 'a.edn');
    const keymap = atom.keymaps.add('user', {
      '[data-grammar="source clojure"]': { 'ctrl-q': 'editor:upper-case' },
    });
    new Keyboard(editor).press('ctrl-q');
    keymap.dispose();
    expect(editor.getText()).toBe('A');
  });

  it('is announced as Clojure when a buffer becomes one', async () => {
    const editor = await atom.workspace.open();
    const announced = [];
    editor.onDidChangeGrammar((grammar) => announced.push(described(grammar)));
    editor.setText('(when 1)');
    await editor.saveAs(path.join(scratchFolder(), 'new.edn'));
    expect(announced).toEqual([AS_CLOJURE]);
    expect(scopesAt(await settled(editor), 'when')).toContain('source.clojure.edn');
  });

  for (const name of ['a.edn', 'a.clj']) {
    it(`has a grammar that can be chosen by name for ${name}`, async () => {
      const editor = await open('(when 1)', name);
      const edn = atom.grammars
        .getGrammars({ includeTreeSitter: true })
        .find((grammar) => grammar.name === 'EDN');
      atom.grammars.assignGrammar(editor, edn);
      expect((await settled(editor)).getGrammar()).toBe(edn);
    });
  }
});

it("a package that waits for the bundled package's grammar to be used is woken", async () => {
  const trigger = spyOn(atom.packages, 'triggerActivationHook').and.callThrough();
  await open('', 'a.edn');
  expect(trigger).toHaveBeenCalledWith('language-clojure:grammar-used');
  expect(trigger).toHaveBeenCalledWith('source.clojure:root-scope-used');
});
