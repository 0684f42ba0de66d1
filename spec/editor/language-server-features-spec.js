const fs = require('fs');
const path = require('path');
const {
  activate,
  deactivate,
  dispatch,
  markedText,
  notices,
  scopesAt,
  settled,
  until,
} = require('../support/editor');
const {
  hoverIn,
  openInProject,
  pidsIn,
  rootOf,
  served,
  service,
  useScriptedServer,
} = require('../support/language-server');

const start = async (marked, script) => served(await openInProject(marked, script));
const cursorOf = (editor) => editor.getCursorBufferPosition();
const described = (edits) => edits.map(({ oldRange, newText }) => `${oldRange} ${newText}`);

describe('through clojure-lsp', () => {
  useScriptedServer('always');

  describe('completion', () => {
    beforeEach(() => atom.config.set('autocomplete-plus.enableAutoConfirmSingleSuggestion', false));

    const cases = [
      ['(set/map-i¦)', 'set/map-invert', '(set/map-invert¦)'],
      ['(set/¦)', 'set/map-invert', '(set/map-invert¦)'],
      ["#'set/m¦", 'set/map-invert', "#'set/map-invert¦"],
      ['(:cart/t¦ m)', ':cart/total', '(:cart/total¦ m)'],
      ['(:¦ m)', ':cart/total', '(:cart/total¦ m)'],
      ['(Math/¦)', 'abs', '(Math/abs¦)'],
    ];
    for (const [before, chosen, after] of cases) {
      it(`replaces the whole prefix in ${before}`, async () => {
        const editor = await start(before);
        const { autocompleteManager: manager } = (await activate('autocomplete-plus')).mainModule;
        manager.updateCurrentEditor(editor, ['workspace-center']);
        dispatch(editor, 'autocomplete-plus:activate');
        const suggestion = await until(() =>
          manager.suggestionList.items?.find(({ text }) => text === chosen),
        );
        expect((await suggestion.provider.getSuggestionDetailsOnSelect(suggestion)).descriptionMarkdown).toBe(
          `About ${chosen}`,
        );
        manager.confirm(suggestion);
        expect(markedText(editor)).toBe(after);
      });
    }
  });

  describe('go to definition', () => {
    async function goToDefinition(script) {
      const editor = await start('(clojure.set/uni¦on #{1} #{2})', script);
      await activate('symbols-view');
      dispatch(editor, 'symbols-view:go-to-declaration');
      return editor;
    }

    for (const scheme of [undefined, 'zipfile']) {
      it(`opens a ${scheme ?? 'jar'}: URI read-only, highlighted, at the line, on the same server`, async () => {
        const editor = await goToDefinition({ scheme });
        const library = await until(() =>
          atom.workspace.getTextEditors().find((other) => other !== editor && cursorOf(other).row === 2),
        );
        expect(library.getPath()).toMatch(new RegExp(`^${scheme ?? 'jar:file'}:///m2/`));
        expect([library.getTitle(), library.isReadOnly(), library.isModified()]).toEqual([
          'set.clj',
          true,
          false,
        ]);
        expect(scopesAt(await settled(library), 'union')).toContain('entity.global');
        expect(await hoverIn(library)).toContain(`${pidsIn(rootOf(editor))} has (ns clojure.set)`);

        atom.workspace.getActivePane().activateItem(editor);
        dispatch(editor, 'symbols-view:go-to-declaration');
        await until(() => atom.workspace.getActiveTextEditor() === library);
        expect([atom.workspace.getTextEditors().length, notices()]).toEqual([2, []]);
      });
    }

    it('says so when a jar cannot be read', async () => {
      await goToDefinition({ unreadableJar: true });
      await until(() => notices().length > 0);
      expect([notices(), atom.workspace.getTextEditors().length]).toEqual([
        [jasmine.stringContaining('No such entry')],
        1,
      ]);
    });
  });

  it('symbols of the file and of the project', async () => {
    const editor = await start('(ns a)\n(def total 1)');
    const provider = await until(() => {
      const all = [];
      atom.packages.serviceHub.consume('symbol.provider', '1.0.0', (found) => void all.push(found)).dispose();
      return all.findLast(({ name }) => name === 'clojure-lsp');
    });
    const symbols = (meta) => provider.getSymbols({ editor, ...meta }, { set() {} });
    expect(await provider.canProvideSymbols({ editor, type: 'project' })).toBe(true);
    expect(await symbols({ type: 'file' })).toEqual([
      jasmine.objectContaining({ name: 'total', tag: 'function' }),
    ]);
    expect(await symbols({ type: 'project', query: 'cart' })).toEqual([
      jasmine.objectContaining({ name: 'cart-found', path: path.join(rootOf(editor), 'src', 'other.clj') }),
    ]);
  });

  it('diagnostics, which follow edits and go with the server', async () => {
    const editor = await start('(nope)');
    const delegate = jasmine.createSpyObj('linter', [
      'setMessages',
      'clearMessages',
      'onDidDestroy',
      'dispose',
    ]);
    const linter = atom.packages.serviceHub.provide('linter-indie', '2.0.0', () => delegate);
    const shown = () =>
      delegate.setMessages.calls
        .mostRecent()
        ?.args[1].map(({ excerpt, location }) => `${location.position} ${excerpt}`);
    await until(() => shown()?.length === 1);
    expect(shown()).toEqual(['[(0, 1) - (0, 5)] Unresolved symbol: nope']);
    editor.setText('(fine)');
    await until(() => shown().length === 0);
    linter.dispose();
    await deactivate();
    expect(delegate.dispose).toHaveBeenCalled();
  });

  it('hover, signatures and references', async () => {
    const editor = await start('(def to¦tal)\n(inc total)');
    expect(await hoverIn(editor)).toContain('(def total)');
    expect(
      (await (await service('signature')).getSignature(editor, cursorOf(editor))).signatures[0].label,
    ).toBe('(union [s1 s2])');
    const { references } = await service('find-references').findReferences(editor, cursorOf(editor));
    expect(references.map(({ uri, range }) => [uri, range.start.row])).toEqual([
      [editor.getPath(), 0],
      [editor.getPath(), 1],
    ]);
  });

  it('formatting of a file and of a range', async () => {
    const editor = await start('(a  b)\n(c  d)');
    expect((await service('code-format.file').formatEntireFile(editor)).length).toBe(2);
    expect(
      described(await service('code-format.range').formatCode(editor, editor.getBuffer().rangeForRow(1))),
    ).toEqual(['[(1, 2) - (1, 4)]  ']);
  });

  describe('rename', () => {
    const refactor = () => service('refactor', '0.2.0');

    it('gives the edits', async () => {
      const editor = await start('(ns a)\n(def to¦tal total)');
      expect(String(await refactor().prepareRename(editor, cursorOf(editor)))).toBe('[(1, 5) - (1, 10)]');
      const edits = await refactor().rename(editor, cursorOf(editor), 'sum');
      expect(described(edits.get(editor.getPath()))).toEqual([
        '[(1, 5) - (1, 10)] sum',
        '[(1, 11) - (1, 16)] sum',
      ]);
    });

    it('changes nothing if it would move a file, and says why once', async () => {
      const editor = await start('(ns shop.ca¦rt)');
      for (const name of ['shop.line', 'shop.line-item'])
        expect(await refactor().rename(editor, cursorOf(editor), name)).toBeNull();
      expect(notices()).toEqual([
        jasmine.stringMatching(/Nothing was renamed\. It would move .*a\.clj to .*line_item\.clj/),
      ]);
      expect([editor.getText(), fs.readdirSync(path.dirname(editor.getPath()))]).toEqual([
        '(ns shop.cart)',
        ['a.clj'],
      ]);
    });

    it("passes on the server's refusal", async () => {
      const editor = await start('¦1');
      expect(await refactor().prepareRename(editor, cursorOf(editor))).toBeNull();
      expect(notices()).toEqual([jasmine.stringContaining('no element found')]);
    });
  });

  describe('code actions', () => {
    const choose = async (editor, title) => {
      const options = { textEditor: editor, bufferPosition: cursorOf(editor) };
      const offered = async () =>
        (await service('intentions:list', '1.0.0').getIntentions(options)).find(
          (action) => action.title === title,
        );
      (await until(offered, title)).selected();
    };

    it('run a quick fix for the diagnostic at the cursor', async () => {
      const editor = await start('(no¦pe)');
      await choose(editor, 'Add require');
      await until(() => editor.getLineCount() > 1);
      expect(editor.getText()).toBe('; add-require-suggestion 0:0\n(nope)');
    });

    it('create a file, and never empty one that exists', async () => {
      const editor = await start('(a¦)');
      const test = () => atom.workspace.getTextEditors().find((other) => other.getTitle() === 'a_test.clj');
      await choose(editor, 'Create test');
      await until(() => test()?.getText());
      await test().save();
      await choose(editor, 'Create test');
      await until(() => test().getLineCount() === 3);
      expect([fs.readFileSync(test().getPath(), 'utf8'), notices()]).toEqual(['; create-test 0:0\n', []]);
    });
  });

  it('the refactoring commands, each one undo step', async () => {
    const editor = await start('(a\n ¦b)');
    const theirNames = { 'add-missing-require': 'add-missing-libspec' };
    for (const name of ['clean-ns', 'add-missing-require']) {
      editor.setCursorBufferPosition([1, 1]);
      await dispatch(editor, `clojure:${name}`);
      expect(editor.getText()).toBe(`; ${theirNames[name] ?? name} 1:1\n(a\n b)`);
      editor.undo();
    }
  });

  it('a refactoring that does not apply says so', async () => {
    await dispatch(await start('(ns tidy)'), 'clojure:clean-ns');
    expect(notices()).toEqual(['clojure-lsp changed nothing\nNothing to change.']);
  });
});
