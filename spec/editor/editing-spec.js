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
