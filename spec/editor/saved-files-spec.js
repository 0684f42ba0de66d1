// However a file was saved, it gives what the clean file gives.
const path = require('path');
const { dispatch, injectedLanguages, scopesAt, settled } = require('../support/editor');
const { scratchFolder } = require('../support/scratch');

const CLEAN = ['(assoc cart ; é', ':label "xx" :total', '(js* "sum(~{})" items)', '#"a+" (inc) 1)', ''].join(
  '\n',
);

const VARIANTS = {
  'a byte-order mark': [`\ufeff${CLEAN}`],
  CRLF: [CLEAN.replaceAll('\n', '\r\n')],
  'mixed line ends': [CLEAN.replace('\n', '\r\n').replace('items)\n', 'items)\r\n')],
  'UTF-16': [Buffer.from(`\ufeff${CLEAN}`, 'utf16le'), 'utf16le'],
  'Latin-1': [Buffer.from(CLEAN, 'latin1'), 'iso88591'],
  'astral characters': [CLEAN.replace('xx', '😀').replace('é', '😀😀')],
  'Unicode spaces': [
    CLEAN.replace('assoc ', 'assoc\u2003').replace('js* ', 'js*\u3000').replace(') 1', ')\u20091'),
  ],
  NULs: [`${CLEAN.replace('xx', '\0\0').replace('é', '\0')}\0\0`],
  'merge-conflict marks': [
    CLEAN.replace('(js*', '<<<<<<< HEAD\n(js*').replace('#"', '=======\n>>>>>>> 1a2b3c (topic)\n#"'),
  ],
  'no final newline': [CLEAN.trimEnd()],
};

async function resultsFor(contents, encoding) {
  const editor = await atom.workspace.open(path.join(scratchFolder({ 'a.cljs': contents }), 'a.cljs'));
  if (encoding)
    await new Promise((resolve) => (editor.getBuffer().onDidReload(resolve), editor.setEncoding(encoding)));
  await settled(editor);
  const goTo = (pattern) => editor.scan(pattern, ({ range }) => editor.setCursorBufferPosition(range.end));
  const results = {
    scopes: ['assoc', ':total', 'sum', '~{}', '+"', 'inc'].map((needle) => scopesAt(editor, needle)),
    layers: injectedLanguages(editor),
    foldable: editor.isFoldableAtBufferRow(0),
  };

  goTo(/:tot/);
  dispatch(editor, 'clojure:expand-selection');
  results.selected = editor.getSelectedText();
  goTo(/\(inc/);
  dispatch(editor, 'clojure:slurp-forward');
  results.slurped = /\(inc\s1\)\)/.test(editor.getText());
  editor.selectAll();
  dispatch(editor, 'editor:auto-indent');
  results.columns = editor
    .getBuffer()
    .getLines()
    .filter((line) => /^ *[:(#]/.test(line.replace('\ufeff', '')))
    .map((line) => /^ */.exec(line)[0].length);
  results.marksMoved = /^ +[<=>]/m.test(editor.getText());
  return results;
}

describe('a file with', () => {
  it('nothing unusual', async () => {
    expect(await resultsFor(CLEAN)).toEqual(
      jasmine.objectContaining({ selected: ':total', slurped: true, foldable: true, columns: [0, 7, 7, 7] }),
    );
  });

  for (const [name, variant] of Object.entries(VARIANTS)) {
    it(name, async () => expect(await resultsFor(...variant)).toEqual(await resultsFor(CLEAN)));
  }
});
