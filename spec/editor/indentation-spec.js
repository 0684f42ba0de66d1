const fs = require('fs');
const path = require('path');
const { configure, dispatch, markedText, notices, open, settled } = require('../support/editor');

/** Also checks that the change is one undo step. */
async function after(command, marked, prepare = () => {}) {
  const editor = await open(marked);
  const original = editor.getText();
  prepare(editor);
  dispatch(editor, command);
  const result = markedText(await settled(editor));
  editor.undo();
  expect(editor.getText()).toBe(original);
  return result;
}

describe('Enter', () => {
  const cases = [
    ['(when (ready? job)¦', '(when (ready? job)\n  ¦'],
    ['(let [n (max 1¦)])', '(let [n (max 1\n             ¦)])'],
    ['(ns k)\r\n(doseq [t tasks]¦)', '(ns k)\r\n(doseq [t tasks]\r\n  ¦)'],
    ['(a¦) (b¦)', '(a\n ¦) (b\n    ¦)'],
    ['(f a¦   b)', '(f a\n   ¦b)'],
    ['(f a ¦; c\n)', '(f a\n   ¦; c\n)'],
    ['(f a ; c¦\n)', '(f a ; c\n   ¦\n)'],
    ['[¦]', '[\n ¦]'],
    ['  (f "a¦ b")', '  (f "a\n  ¦ b")'],
    ['(defn area\n  "In metres.¦"\n  [r])', '(defn area\n  "In metres.\n  ¦"\n  [r])'],
    ['(js* "{\n    go( ¦\n}")', '(js* "{\n    go( \n    ¦\n}")'],
    ['  #"(?x) a¦"', '  #"(?x) a\n  ¦"'],
    ['  (f "open¦', '  (f "open\n  ¦'],
    ['[a #_#_b¦]', '[a #_#_b\n     ¦]'],
    ['[a #inst¦]', '[a #inst\n    ¦]'],
    ['(def ^:private¦)', '(def ^:private\n  ¦)'],
    ['(inc @) (f a¦)', '(inc @) (f a\n           ¦)'],
    ['(g 1 ¦2)', '(g 1\n   ¦2)'],
    ['(do\r\n  ¦)', '(do\r\n\r\n  ¦)'],
    ['(f \\  ¦b)', '(f \\ \n   ¦b)'],
    ['(f ; c ¦\n)', '(f ; c \n ¦\n)'],
    ['(def m ¦{:a 1\n        :b 2})', '(def m\n  ¦{:a 1\n   :b 2})'],
    [
      '(def m ¦[ "a\n         b"\n\n         ; c\n           d])',
      '(def m\n  ¦[ "a\n         b"\n\n    ; c\n      d])',
    ],
    ['(conj ¦a\n      (b\n       c))\n(d)', '(conj\n ¦a\n (b\n  c))\n(d)'],
    ['(when ¦a\n    b)', '(when\n ¦a\n    b)'],
    ['(f a\n  ¦b\n  c)', '(f a\n\n   ¦b\n  c)'],
    ['(def m ¦(open\n  (a)', '(def m\n  ¦(open\n  (a)'],
    ['(js* "{¦}")', '(js* "{\n¦}")'],
    ['(f\n a)¦', '(f\n a)\n¦'],
    ['(f «a» b)', '(f\n ¦b)'],
  ];
  for (const [before, wanted] of cases)
    it(JSON.stringify(before), async () => expect(await after('editor:newline', before)).toBe(wanted));

  for (const tabLength of [1, 3, 7, 8]) {
    it(`aligns with spaces at a tab length of ${tabLength}, with hard tabs on`, async () => {
      const hardTabs = (editor) => editor.update({ softTabs: false, tabLength });
      expect(await after('editor:newline', '\t(map f¦)', hardTabs)).toBe(
        `\t(map f\n${' '.repeat(tabLength + 5)}¦)`,
      );
    });
  }

  it('has a fixed style', async () => {
    configure('indentation', 'fixed');
    expect(await after('editor:newline', '(map f¦)')).toBe('(map f\n  ¦)');
  });

  it("is Pulsar's own when indentation is off", async () => {
    configure('indentation', 'off');
    expect(await after('editor:newline', '(a¦) (b¦)')).toBe('(a\n¦) (b\n¦)');
  });

  it('does not indent when auto-indent is off', async () => {
    atom.config.set('editor.autoIndent', false);
    expect(await after('editor:newline', '(a¦)')).toBe('(a\n¦)');
  });

  it('works in an editor in a panel, and commands go to that editor', async () => {
    const other = await open('(x¦) y');
    const editor = atom.workspace.buildTextEditor();
    // So that Pulsar forgets the buffer when it is destroyed.
    atom.grammars.maintainLanguageMode(editor.getBuffer());
    atom.grammars.assignLanguageMode(editor.getBuffer(), 'source.clojure');
    const panel = atom.workspace.addBottomPanel({ item: editor });
    editor.setText('(a b) c');
    editor.setCursorBufferPosition([0, 4]);
    await settled(editor);
    for (const command of ['editor:newline', 'clojure:slurp-forward']) dispatch(editor, command);
    expect([markedText(editor), markedText(other)]).toEqual(['(a b¦ c)', '(x¦) y']);
    dispatch(editor, 'editor:newline');
    expect(markedText(editor)).toBe('(a b\n   ¦c)');
    panel.destroy();
    editor.destroy();
  });
});

describe('editor:auto-indent', () => {
  const cases = [
    ['«[:ul\n ^{:key 7}\n [:li "x"]\n [:li "y"]]»'],
    ['«#?(:cljs (js/Date.now)\n   :default 0)\n(reify Runnable\n  (run [_]\n    (tick)))»'],
    ['«(send! "menu:\n\t     tea\n(hot"\n:now)»', '«(send! "menu:\n\t     tea\n(hot"\n       :now)»'],
    ['(f\n¦a\nb\n¦c)', '(f\n ¦a\nb\n ¦c)'],
    ['(f\n¦\n)', '(f\n ¦\n)'],
  ];
  for (const [before, wanted = before] of cases) {
    it(JSON.stringify(before), async () => expect(await after('editor:auto-indent', before)).toBe(wanted));
  }
});

it('re-indenting many lines at once leaves markers and folds where they were', async () => {
  const editor = await open('(f\na\r\n"b\n  ")\n'.repeat(100));
  const marker = editor.markBufferRange(
    [
      [201, 0],
      [201, 1],
    ],
    { exclusive: true },
  );
  editor.foldBufferRow(300);
  editor.autoIndentBufferRows(0, 399);
  expect(editor.getText()).toBe('(f\n a\r\n "b\n  ")\n'.repeat(100));
  expect([String(marker.getBufferRange()), editor.isFoldedAtBufferRow(300)]).toEqual([
    '[(201, 1) - (201, 2)]',
    true,
  ]);
});

it('a comment that is moved goes to the column of its new place, unless it is a heading', async () => {
  expect(await after('editor:move-line-down', ';; ¦why\n(do\n  a)')).toBe('(do\n  ;; ¦why\n  a)');
  expect(await after('editor:move-line-up', '(do\n  a)\n;;; ¦Part\n')).toBe('(do\n;;; ¦Part\n  a)\n');
});

describe('Tab', () => {
  const cases = [
    ['(map-indexed f\n¦)', '(map-indexed f\n             ¦)'],
    ['(foo a\n¦b)', '(foo a\n     ¦b)'],
    ['(foo a\n   ¦       b)', '(foo a\n     ¦b)'],
    ['(foo a\n\t\t¦; c\n¦ b)', '(foo a\n     ¦; c\n     ¦b)'],
    ['(foo a\n ¦    b\n¦c)', '(foo a\n     ¦b\n     ¦c)'],
    ['(foo\n«a\nb»)', '(foo\n«       a\n       b»)'],
    ['(f "a\n¦b")', '(f "a\n       ¦b")'],
  ];
  for (const softTabs of [true, false]) {
    for (const [before, wanted] of cases) {
      it(`${JSON.stringify(before)} with soft tabs ${softTabs}`, async () =>
        expect(
          await after('editor:indent', before, (editor) => editor.update({ softTabs, tabLength: 7 })),
        ).toBe(wanted));
    }
  }

  it('is a hard tab after text, if that is the setting', async () =>
    expect(await after('editor:indent', '"a¦"', (editor) => editor.setSoftTabs(false))).toBe('"a\t¦"'));
});

describe('text that a package inserts with autoIndent', () => {
  for (const [text, wanted] of [
    ['"x\n y"', '(foo a\n     "x\n y"¦)'],
    ['(b "x\n y"\nc)', '(foo a\n     (b "x\n y"\n        c)¦)'],
  ]) {
    it(`keeps its strings in ${JSON.stringify(text)}`, async () => {
      const editor = await open('(foo a\n¦)');
      editor.insertText(text, { autoIndent: true });
      expect(markedText(await settled(editor))).toBe(wanted);
      editor.undo();
      editor.getLastSelection().insertText(text, { autoIndent: true });
      expect(markedText(await settled(editor))).toBe(wanted);
    });
  }
});

describe('paste', () => {
  const cases = [
    ['(when a\n  ¦)', '(f "x\n y"\n;; c\nb)', '(when a\n  (f "x\n y"\n     ;; c\n     b)¦)'],
    ['(when a\n¦  b)', '(f)\n(g)\n', '(when a\n  (f)\n  (g)\n¦  b)'],
    ['  (f "¦")', 'a\n    b', '  (f "a\n    b¦")'],
    ['  "¦"', '(b "x\n y")', '  "(b "x\n y")¦"'],
    ['[¦] [¦]', 'a\nb', '[a\n b¦] [a\n     b¦]'],
    ['(f\n     ¦)', 'a', '(f\n     a¦)'],
  ];
  for (const [before, pasted, wanted] of cases) {
    it(`${JSON.stringify(pasted)} at ${JSON.stringify(before)}`, async () => {
      atom.clipboard.write(pasted, { indentBasis: 3 });
      expect(await after('core:paste', before)).toBe(wanted);
    });
  }

  for (const [before, indentBasis, wanted] of [
    ['    ¦', 1, '    (f "x\n   y"\n\n     b)¦'],
    ['¦', 1, '(f "x\n   y"\n\n b)¦'],
    ['    ; ¦', 1, '    ; (f "x\n     y"\n\n   b)¦'],
    ['    "¦"', 1, '    "(f "x\n     y"\n\n     b)¦"'],
    ['    ¦', undefined, '    (f "x\n   y"\n\n   b)¦'],
  ]) {
    it(`with indenting on paste off, shifts the code and not its strings at ${JSON.stringify(before)} from level ${indentBasis}`, async () => {
      atom.config.set('editor.autoIndentOnPaste', false);
      atom.clipboard.write('(f "x\n   y"\n\n   b)', { indentBasis });
      expect(await after('core:paste', before)).toBe(wanted);
    });
  }
});

describe("a project's cljfmt configuration", () => {
  const RULE = '{:extra-indents {route [[:inner 0]]}}';
  function columnAfterEnter(editor) {
    dispatch(editor, 'editor:newline');
    const { column } = editor.getCursorBufferPosition();
    editor.undo();
    return column;
  }

  it('is the nearest one going up, and is read again when it changes', async () => {
    const editor = await open('(route a¦)', 'app/src/a.clj', {
      'cljfmt.edn': '{}',
      'app/.cljfmt.edn': `\ufeff${RULE}`,
    });
    const file = path.join(editor.getPath(), '..', '..', '.cljfmt.edn');
    expect(columnAfterEnter(editor)).toBe(2);
    fs.writeFileSync(file, '{}');
    expect(columnAfterEnter(editor)).toBe(7);
    fs.rmSync(file);
    fs.writeFileSync(path.join(file, '..', '..', 'cljfmt.edn'), RULE);
    expect(columnAfterEnter(editor)).toBe(2);
  });

  it('is reported once if it is broken, and the defaults apply', async () => {
    const editor = await open('(when a¦)', 'a.clj', { '.cljfmt.edn': '{:indents\n {when 1}}' });
    expect([columnAfterEnter(editor), columnAfterEnter(editor)]).toEqual([2, 2]);
    expect(notices()).toEqual([
      jasmine.stringMatching(/\.cljfmt\.edn, line 2: a key needs a vector of rules/),
    ]);
  });
});
