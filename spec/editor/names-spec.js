const fs = require('fs');
const path = require('path');
const { bindingProgram } = require('../support/binding-programs');
const {
  PACKAGE,
  activate,
  configure,
  deactivate,
  dispatch,
  markedText,
  notices,
  open,
  pause,
  scopesAt,
  scopesOnScreen,
  select,
  settled,
  until,
} = require('../support/editor');
const { LOCAL_SAMPLES, describeLocalCases, markLocals } = require('../support/local-cases');
const { seeded } = require('../support/random');

const localsOf = async (editor) => markLocals(editor.getText(), scopesOnScreen(await settled(editor)));

async function type(editor, text) {
  for (const character of text) {
    editor.insertText(character);
    scopesOnScreen(await settled(editor));
  }
}

describe('locals in Pulsar', () => {
  describeLocalCases(async (text) => scopesOnScreen(await open(text)));

  it('change colour as their binding is typed, however far away they are', async () => {
    const filler = '  (work)\n'.repeat(1_500);
    const editor = await open(`(defn f [{:keys [¦]}]\n${filler}  (when 1))`);
    const lastLine = async () => (await localsOf(editor)).split('\n').at(-1);
    await type(editor, 'when');
    expect(await lastLine()).toBe('  («when» 1))');
    editor.backspace();
    expect(await lastLine()).toBe('  (when 1))');
  });

  it('change colour after edits at several cursors', async () => {
    const editor = await open('(fn [x¦a]\n  a)\n(fn [x¦b]\n  (g x¦c)\n  b)');
    scopesOnScreen(editor);
    editor.backspace();
    expect(await localsOf(editor)).toBe('(fn [«a»]\n  «a»)\n(fn [«b»]\n  (g c)\n  «b»)');
  });

  it('cost no other rows after an edit that binds nothing', async () => {
    const editor = await open('(defn page [user]\n  [:div\n   [:p [user¦]]\n   [:p user]])');
    const rows = [];
    editor
      .getBuffer()
      .getLanguageMode()
      .onDidChangeHighlighting((range) => rows.push(...range.getRows()));
    await type(editor, 's');
    expect([...new Set(rows)]).toEqual([2]);
  });

  it('follow the setting', async () => {
    const editor = await open('(fn step [a] a)');
    configure('highlightLocals', false);
    expect(await localsOf(editor)).toBe('(fn step [a] a)');
    expect(scopesAt(editor, 'step')).toContain('entity.name.function');
    configure('highlightLocals', true);
    expect(await localsOf(editor)).toBe('(fn «step» [«a»] «a»)');
  });

  it('are, with the depths of brackets, those of a fresh editor after random edits', async () => {
    configure('rainbowBrackets', true);
    const random = seeded(13);
    const pieces = [
      'a',
      'b ',
      ' ',
      '\n',
      '(',
      ')',
      '[',
      ']',
      '{',
      '#_',
      "'",
      '`',
      '~',
      ';',
      'let ',
      '[a] ',
      '',
    ];
    for (let round = 0; round < 6; round++) {
      // With a form to a row, no row is redrawn merely because it was edited.
      const samples = [0, 1].map(() => random.pick(LOCAL_SAMPLES).replaceAll(' ', '\n '));
      const editor = await open(round % 2 ? samples.join('\n') : bindingProgram(random).text);
      for (let step = 0; step < 10; step++) {
        scopesOnScreen(editor);
        const before = editor.getText();
        const start = random.below(before.length);
        select(editor, [{ start, end: start + random.below(3) }]);
        if (step > 0 && random.chance(0.3)) editor.undo();
        else editor.getBuffer().setTextInRange(editor.getSelectedBufferRange(), random.pick(pieces));
        const fresh = await open(editor.getText());
        expect(scopesOnScreen(await settled(editor)).map(String))
          .withContext(`${JSON.stringify(before)} to ${JSON.stringify(editor.getText())}`)
          .toEqual(scopesOnScreen(fresh).map(String));
        fresh.destroy();
      }
    }
  });
});

describe('select-occurrences', () => {
  const occurrences = (editor, offset) => {
    select(editor, [{ start: offset, end: offset }]);
    dispatch(editor, 'clojure:select-occurrences');
    const ranges = editor.getSelectedBufferRanges().filter((range) => !range.isEmpty());
    return ranges
      .map(({ start }) => editor.getBuffer().characterIndexForPosition(start))
      .sort((a, b) => a - b);
  };

  it('serves every cursor, with locals not coloured too, and stays at the last one', async () => {
    configure('highlightLocals', false);
    const editor = await open('(fn [¦a b]\n  a b¦ (fn [a] a)\n  b)');
    dispatch(editor, 'clojure:select-occurrences');
    expect(markedText(editor)).toBe('(fn [«a» «b»]\n  «a» «b» (fn [a] a)\n  «b»)');
    expect(editor.getCursorBufferPosition().serialize()).toEqual([1, 5]);
  });

  it('finds a keyword in EDN, and leaves a cursor that is on no name', async () => {
    const editor = await open('[{¦:a 1} {:a "¦b"}]', 'a.edn');
    dispatch(editor, 'clojure:select-occurrences');
    expect(markedText(editor)).toBe('[{«:a» 1} {«:a» "b"}]');
    expect(occurrences(editor, 12)).toEqual([]);
  });

  it('renames a local of a random program, and leaves every use bound as it was', async () => {
    const random = seeded(7);
    const editor = await open('');
    for (let round = 0; round < 25; round++) {
      const { text, groups } = bindingProgram(random);
      if (groups.length === 0) continue;
      editor.setText(text);
      const { name, offsets: renamed } = random.pick(groups);
      expect(occurrences(editor, random.pick(renamed)))
        .withContext(text)
        .toEqual(renamed);
      for (const character of 'fresh') editor.insertText(character);

      const moved = (offset) => offset + renamed.filter((other) => other < offset).length * (5 - name.length);
      expect(editor.getText().replaceAll('fresh', name)).toBe(text);
      for (const offsets of groups.map((group) => group.offsets.map(moved)))
        expect(occurrences(editor, random.pick(offsets)))
          .withContext(editor.getText())
          .toEqual(offsets);
    }
  });
});

describe('Go to Declaration with no server', () => {
  const PACKAGES = ['symbols-view', 'symbol-provider-tree-sitter'];
  beforeEach(async () => {
    for (const name of PACKAGES) await activate(name);
  });
  afterEach(async () => {
    for (const name of PACKAGES) await deactivate(name);
  });

  async function jump(editor, command = 'symbols-view:go-to-declaration') {
    const before = editor.getCursorBufferPosition();
    dispatch(editor, command);
    await until(() => !editor.getCursorBufferPosition().isEqual(before));
    return editor.getCursorBufferPosition().row;
  }

  it("goes to a local's binding and back, and to a definition", async () => {
    const editor = await open('(def a 1)\n(defn f [\n  a]\n  (f ¦a))');
    expect(await jump(editor)).toBe(2);
    expect(await jump(editor, 'symbols-view:return-from-declaration')).toBe(3);
    editor.setCursorBufferPosition([3, 3]);
    expect(await jump(editor)).toBe(1);
  });

  it('works in a buffer that was never saved', async () => {
    const editor = await atom.workspace.open();
    atom.grammars.assignLanguageMode(editor.getBuffer(), 'source.clojure');
    editor.setText('(def a 1)\na');
    expect(await jump(await settled(editor))).toBe(0);
  });

  it('leaves other names to other providers, and goes with the package', async () => {
    const editor = await open('(def a 1) ¦b a');
    // The score of the ctags provider, which needs a native module.
    const ctags = {
      name: 'ctags',
      packageName: 'ctags',
      isExclusive: true,
      canProvideSymbols: () => 0.99,
      getSymbols: () => [],
    };
    const provided = atom.packages.serviceHub.provide('symbol.provider', '1.0.0', ctags);
    const { broker } = atom.packages.getActivePackage('symbols-view').mainModule;
    const asked = async () => (await broker.select({ type: 'project-find', editor })).map(({ name }) => name);
    expect(await asked()).toEqual(['ctags']);
    editor.moveToEndOfLine();
    expect(await asked()).toEqual(['Clojure']);
    provided.dispose();
    await deactivate();
    expect(broker.providers.filter(({ packageName }) => packageName === PACKAGE)).toEqual([]);
  });
});

describe("a project's :lint-as", () => {
  const TEXT = '(ns a (:require [my.ui :as ui¦]))\n\n(ui/view page [a] a)';
  const CONFIG = '.clj-kondo/config.edn';
  const LINT_AS = '{:lint-as {my.ui/view clojure.core/defn}}';
  const isKnown = async (editor) => (await localsOf(editor)).includes('«a»');

  it('comes from the nearest configuration, and follows the ns form', async () => {
    const editor = await open(TEXT, 'app/src/a.clj', { [`app/${CONFIG}`]: LINT_AS, [CONFIG]: '{}' });
    expect(scopesAt(editor, 'page')).toContain('entity.global');
    expect(scopesAt(editor, 'view')).toContain('keyword.control');
    expect(await isKnown(editor)).toBe(true);
    await type(editor, 'x');
    expect(await isKnown(editor)).toBe(false);
    editor.backspace();
    expect(await isKnown(editor)).toBe(true);
  });

  it('is read when it appears, and named once when it breaks', async () => {
    const editor = await open(TEXT, 'a.clj');
    const file = path.join(path.dirname(editor.getPath()), CONFIG);
    expect(await isKnown(editor)).toBe(false);
    fs.mkdirSync(path.dirname(file));
    fs.writeFileSync(file, LINT_AS);
    await until(() => isKnown(editor));

    fs.writeFileSync(file, '{:lint-as {');
    await open('');
    atom.workspace.getActivePane().activateItem(editor);
    await pause();
    expect(await isKnown(editor)).toBe(false);
    expect(notices()).toEqual([jasmine.stringContaining(`${file}, line 1: a "{" is never closed`)]);
  });
});

it('toggles rainbow brackets in open editors', async () => {
  const editor = await open('{:a [1]}', 'a.edn');
  dispatch(editor, 'clojure:toggle-rainbow-brackets');
  expect(scopesAt(await settled(editor), '[')).toMatch(/vector.begin.clojure meta.bracket.depth-2.clojure$/);
  dispatch(editor, 'clojure:toggle-rainbow-brackets');
  expect(scopesAt(await settled(editor), '[')).not.toContain('depth');
});

describe('dialects', () => {
  it("slurps ClojureCLR's barred name whole", async () => {
    const editor = await open('(new¦) |List`1[Int32]| x', 'a.cljr');
    dispatch(editor, 'clojure:slurp-forward');
    expect(markedText(editor)).toBe('(new¦ |List`1[Int32]|) x');
  });

  it('go by the name that a file has now, and are all called Clojure', async () => {
    const editor = await open('2J', 'a.clj');
    expect(scopesAt(editor, '2J')).toContain('invalid');
    await editor.saveAs(editor.getPath().replace(/clj$/, 'lpy'));
    expect(scopesAt(await settled(editor), '2J')).toBe('source.clojure constant.numeric.clojure');
    expect(editor.getGrammar().name).toBe('Clojure');
  });
});
