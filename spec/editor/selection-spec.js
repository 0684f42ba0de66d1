const { dispatch, markedText, open } = require('../support/editor');

const expand = (editor) => dispatch(editor, 'clojure:expand-selection');
const shrink = (editor) => dispatch(editor, 'clojure:shrink-selection');

describe('expanding and shrinking', () => {
  for (const [marked, ...wanted] of require('../support/selection-cases')) {
    it(JSON.stringify(marked), async () => {
      const editor = await open(marked);
      const stepWith = (command) => () => (command(editor), editor.getSelectedText());
      expect(wanted.map(stepWith(expand))).toEqual(wanted);
      expect(wanted.slice(1).map(stepWith(shrink))).toEqual(wanted.slice(0, -1).reverse());
      shrink(editor);
      expect(markedText(editor)).toBe(marked);
    });
  }

  it('gives back cursors whose selections merged', async () => {
    const editor = await open('(¦a b¦)');
    [expand, expand].forEach((command) => command(editor));
    expect(markedText(editor)).toBe('(«a b»)');
    [shrink, shrink, shrink].forEach((command) => command(editor));
    expect(markedText(editor)).toBe('(¦a b¦)');
  });

  it('forgets the steps of a cursor that moves, and all steps on an edit', async () => {
    const editor = await open('(¦a) (¦b) c');
    [expand, expand].forEach((command) => command(editor));
    editor.getSelections()[0].selectLeft();
    shrink(editor);
    expect(markedText(editor)).toBe('«(a») («b») c');
    editor.getBuffer().append('d');
    shrink(editor);
    expect(markedText(editor)).toBe('«(a») («b») cd');
  });

  it('uses the text as it is now, in a template too', async () => {
    const editor = await open('(js* "a¦")');
    editor.transact(() => {
      editor.insertText(' + bc');
      expand(editor);
    });
    expect(markedText(editor)).toBe('(js* "a + «bc»")');
  });

  it('works in EDN', async () => {
    const editor = await open('{:a ¦1 :b 2}', 'a.edn');
    [expand, expand].forEach((command) => command(editor));
    expect(editor.getSelectedText()).toBe(':a 1');
  });
});
