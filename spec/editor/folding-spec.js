const { open, settled } = require('../support/editor');

async function folded(text, row) {
  const editor = await open(text);
  if (!editor.isFoldableAtBufferRow(row)) return 'not foldable';
  editor.foldBufferRow(row);
  return editor.displayLayer.getText().replaceAll(editor.displayLayer.foldCharacter, '…');
}

describe('folding', () => {
  const DATA = '{:pools\n [{:size 4\n   :idle 1}] :log true}\n#_(retired\n   task)';
  const cases = [
    [
      '(defn mix [left\n           right]\n  "first\nsecond"\n  (+ left right))\n(def next-one 1)',
      0,
      '(defn mix [left…)\n(def next-one 1)',
    ],
    [DATA, 0, '{:pools…}\n#_(retired\n   task)'],
    [DATA, 1, '{:pools\n [{:size 4…] :log true}\n#_(retired\n   task)'],
    [DATA, 3, '{:pools\n [{:size 4\n   :idle 1}] :log true}\n#_(retired…)'],
    ['#{1\n 2}', 0, '#{1…}'],
    ['#(a\n %)', 0, '#(a…)'],
    ['#:n{:a\n 1}', 0, '#:n{:a…}'],
    ['#?(:clj 1\n :cljs 2)', 0, '#?(:clj 1…)'],
    ['[\n#?@(:clj\n [1])]', 1, '[\n#?@(:clj…)]'],
    ['"one\ntwo" a', 0, '"one…" a'],
    ['#"(?x)\n a"', 0, '#"(?x)…"'],
    ['(js* "{\n a\n}")\nb', 0, '(js* "{…)\nb'],
    ['#_#_ a\n b c', 0, '#_#_ a… c'],
    ['^:m\n(def a\n 1)', 1, '^:m\n(def a…)'],
    [';; a\r\n  ;; b\r\n;; c\r\n(d)', 0, ';; a…\n(d)'],
    [';; a\n;; b\n;; c', 1, 'not foldable'],
    [';; a\n\n;; b', 0, 'not foldable'],
    ['a ; b\n; c', 0, 'not foldable'],
    ['(a)\n  b', 0, 'not foldable'],
  ];
  for (const [text, row, shown] of cases) {
    it(`row ${row} of ${JSON.stringify(text)}`, async () => expect(await folded(text, row)).toBe(shown));
  }

  it('notices that a comment has become the first of a run', async () => {
    const editor = await open(';; a\nb');
    expect(editor.isFoldableAtBufferRow(0)).toBe(false);
    editor.setTextInBufferRange(
      [
        [1, 0],
        [1, 0],
      ],
      ';',
    );
    expect((await settled(editor)).isFoldableAtBufferRow(0)).toBe(true);
  });

  it('folds everything, or by level', async () => {
    const editor = await open('(a\n (b\n  c))\n;; d\n;; e');
    editor.foldAllAtIndentLevel(1);
    expect(editor.getScreenLineCount()).toBe(4);
    editor.foldAll();
    expect(editor.getScreenLineCount()).toBe(2);
  });
});
