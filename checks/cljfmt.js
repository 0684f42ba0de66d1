// Formats real files with cljfmt, strips their indentation, indents them again and counts the lines that match.
const fs = require('fs');
const { reindent } = require('../dist/indentation/reindent');
const { DEFAULT_STYLE } = require('../dist/indentation/rules');
const { loadGrammars } = require('../dist/standalone/languages');
const { literalAround } = require('../dist/syntax/navigation');
const { sourceOf } = require('../dist/syntax/nodes');
const { applyEdits } = require('../spec/support/notation');
const { askClojure, filesFromArguments } = require('./files');

/** Lines of strings keep theirs, and so do comment lines, which cljfmt leaves where it finds them. */
const stripped = (source) =>
  source.text.replace(/^[ \t]+(?![ \t;])/gm, (blanks, offset) =>
    literalAround(source, offset) ? blanks : '',
  );

loadGrammars().then(({ clojure }) => {
  const withSource = (text, use) => {
    const tree = clojure.parse(text);
    const result = use(sourceOf(tree));
    tree.delete();
    return result;
  };
  const files = filesFromArguments(/\.clj[cs]?$/);
  const texts = files.map((file) => fs.readFileSync(file, 'utf8').replaceAll('\r\n', '\n'));
  const tally = {
    files: 0,
    'files that cljfmt rejects': 0,
    lines: 0,
    'lines stripped': 0,
    'lines that differ': 0,
  };

  askClojure("'cljfmt.core", 'cljfmt.core/reformat-string', texts).forEach((formatted, index) => {
    if (formatted === '') return (tally['files that cljfmt rejects'] += Number(texts[index] !== ''));
    const flat = withSource(formatted, stripped);
    const edits = withSource(flat, (source) =>
      reindent(source, { start: 0, end: flat.length }, { style: DEFAULT_STYLE, tabLength: 2 }),
    );
    const [wanted, before, after] = [formatted, flat, applyEdits(flat, edits)].map((text) =>
      text.split('\n'),
    );
    const differing = [...wanted.keys()].filter((row) => wanted[row] !== after[row]);
    tally.files++;
    tally.lines += wanted.length - 1;
    tally['lines stripped'] += wanted.filter((line, row) => line !== before[row]).length;
    tally['lines that differ'] += differing.length;
    const [row] = differing;
    if (row)
      console.log(
        `${files[index]}:${row + 1} (${differing.length})\n${wanted[row - 1]}\n${wanted[row]}\n${after[row]}`,
      );
  });
  console.log(tally);
});
