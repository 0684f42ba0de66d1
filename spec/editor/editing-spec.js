const { OPERATIONS } = require('../../dist/editing/commands');
const { configure, dispatch, markedText, open, select, settled } = require('../support/editor');
const { program } = require('../support/programs');
const { seeded } = require('../support/random');

for (const [command, cases] of Object.entries(require('../support/editing-cases'))) {
  describe(`clojure:${command}`, () => {
    for (const [before, after = before] of cases) {
      it(JSON.stringify(before), async () => {
        const editor = await open(before);
        dispatch(editor, `clojure:${command}`);
        expect(markedText(editor)).toBe(after);
      });
    }
  });
}

describe('the structural commands', () => {
  it('are each undone in one step, on generated programs', async () => {
    const random = seeded(11);
    const editor = await open('');
    for (let round = 0; round < 150; round++) {
      const text = program(random).replaceAll('😀', '');
      editor.setText(text);
      editor.getBuffer().clearUndoStack();
      select(
        editor,
        [0, 1].map(() => random.below(text.length + 1)).map((offset) => ({ start: offset, end: offset })),
      );
      dispatch(editor, `clojure:${random.pick(Object.keys(OPERATIONS))}`);
      expect((await settled(editor)).getBuffer().getLanguageMode().tree.rootNode.hasError)
        .withContext(text)
        .toBe(false);
      editor.undo();
      expect(editor.getText()).toBe(text);
    }
  });

  it('run in order, on the text as it is, while a parse is still going on', async () => {
    const editor = await open('');
    const filler = '(def a [1 2 3])\n'.repeat(4000);
    // The second edit comes before Pulsar has finished with the first.
    editor.setText(filler);
    editor.getBuffer().append('(f) a b');
    editor.setCursorBufferPosition([4000, 2]);
    expect(editor.getBuffer().getLanguageMode().tree.rootNode.hasChanges).toBe(true);
    for (const command of ['slurp-forward', 'slurp-forward', 'drag-forward', 'wrap-square'])
      dispatch(editor, `clojure:${command}`);
    expect(markedText(await settled(editor)).slice(filler.length)).toBe('(a [f¦] b)');
  });

  it('leave a read-only editor alone', async () => {
    const editor = await open('(a¦) b');
    editor.setReadOnly(true);
    dispatch(editor, 'clojure:slurp-forward');
    expect(editor.getText()).toBe('(a) b');
  });

  it('do not indent when indentation is off', async () => {
    configure('indentation', 'off');
    const editor = await open('(a¦)\nb');
    dispatch(editor, 'clojure:slurp-forward');
    expect(editor.getText()).toBe('(a\nb)');
  });
});

describe('strict editing', () => {
  const r = String.raw;
  const cases = {
    'core:backspace': [
      ['[1 2]]¦', '[1 2]¦'],
      ['#¦{4 5}', '¦{4 5}'],
      [r`"x\\y¦"`, r`"x\\¦"`],
      [r`"x\"¦"`, '"x¦"'],
      [r`(f \(¦)`, '(f ¦)'],
      ['(a)¦', '(a¦)'],
      ['#(¦a)', '¦#(a)'],
      ['[#{¦}]', '[¦]'],
      ['"a"¦', '"a¦"'],
      ['"¦"', '¦'],
      ['"(¦"', '"¦"'],
      ['; (¦', '; ¦'],
      [';¦ (a', '¦; (a'],
      [';¦ (a)', '¦ (a)'],
      ['(a ; c\n¦)', '(a ; c¦\n)'],
      ['(a «b) [c» d]', '(a ¦)[ d]'],
      ['(a «[b] c»)', '(a ¦)'],
      ['(a)¦ bc¦', '(a¦) b¦'],
      ['(a (¦b)', '(a ¦b)'],
    ],
    'core:delete': [
      ['¦(a)', '(¦a)'],
      ['(a¦)', '(a)¦'],
      ['[(¦)]', '[¦]'],
      [r`"¦\\"`, '"¦"'],
      ['(¦ab)', '(¦b)'],
    ],
    'editor:delete-to-end-of-line': [['(a ¦b [c])', '(a ¦)']],
    'editor:delete-to-beginning-of-word': [
      ['(a b)¦', '(a b¦)'],
      ['(a bc¦)', '(a ¦)'],
    ],
  };
  for (const [command, pairs] of Object.entries(cases)) {
    for (const [before, after] of pairs) {
      it(`${command} at ${JSON.stringify(before)}`, async () => {
        configure('strictEditing', true);
        const editor = await open(before);
        dispatch(editor, command);
        expect(markedText(editor)).toBe(after);
      });
    }
  }

  const typed = [
    [';', '{:retries 3¦}', '{:retries 3;¦\n }'],
    [';', '¦(a\n b)', ';¦\n(a\n b)'],
    [';', '¦(a)', ';¦(a)'],
    [';', '(f "a¦")', '(f "a;¦")'],
    [';', '(f «a»)', '(f ;¦\n )'],
    [';', r`(= c \¦)`, r`(= c \;¦)`],
    ['[', r`(= c \¦)`, r`(= c \[¦)`],
  ];
  for (const [text, before, after] of typed) {
    it(`typing ${text} at ${JSON.stringify(before)}`, async () => {
      configure('strictEditing', true);
      const editor = await open(before);
      editor.insertText(text);
      expect(markedText(editor)).toBe(after);
    });
  }

  it('is off by default', async () => {
    const editor = await open('(a)¦ {:a¦}');
    editor.insertText(';');
    expect(markedText(editor)).toBe('(a);¦ {:a;¦}');
    for (let times = 0; times < 2; times++) dispatch(editor, 'core:backspace');
    expect(markedText(editor)).toBe('(a¦ {:¦}');
  });
});
