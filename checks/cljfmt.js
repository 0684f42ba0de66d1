// Formats real files with cljfmt and with this package, as they are and with their whitespace disturbed.
const fs = require('fs');
const { reindent } = require('../dist/indentation/reindent');
const { DEFAULT_STYLE } = require('../dist/indentation/rules');
const { literalAround } = require('../dist/syntax/navigation');
const { withEdits } = require('../dist/syntax/text');
const { seeded } = require('../spec/support/random');
const { askClojure, filesFromArguments } = require('./files');
const { loadFormatter } = require('./formatter');

const CONFIGS = {
  defaults: '{}',
  'every option on': `{:sort-ns-references? true :split-keypairs-over-multiple-lines? true
    :remove-multiple-non-indenting-spaces? true :indent-line-comments? true :align-map-columns? true
    :align-form-columns? true :align-binding-columns? true :align-single-column-lines? true
    :blank-lines-separate-alignment? true :max-column-alignment-gap 20 :remove-blank-lines-in-forms? true
    :normalize-newlines-at-file-end? true :function-arguments-indentation :cursive}`,
};

/** Rewrites what `pattern` matches, outside strings, comments and characters. */
const replaceInCode = (source, pattern, replace) =>
  source.text.replace(pattern, (match, offset) => (literalAround(source, offset) ? match : replace(match)));

/** Every line loses its indentation. Here and there, spaces and line breaks come and go. */
function disturbed(source, random) {
  const blanks = () => random.pick(['', '', ' ', '   ', '\t']);
  return replaceInCode(source, /\n *|(?<=[)\]}]) (?=[([{])| +|(?<=[([{])|(?=[)\]}])/g, (match) => {
    const lineBreak = match[0] === '\n' ? `\n${blanks()}` : null;
    if (!random.chance(0.1)) return lineBreak ?? match;
    if (lineBreak) return blanks() + random.pick(['', '\n', '\n\n\n']) + lineBreak;
    return match + random.pick([' ', '  ', '\t', '\n']);
  }).replace(/(?<=^[^";\\\n]*\)) (?=\()/gm, (space) => (random.chance(0.2) ? '' : space));
}

function askCljfmt(config, texts) {
  return askClojure("'cljfmt.core", `#(cljfmt.core/reformat-string % '${config})`, texts);
}

function isSame(file, wanted, result) {
  if (wanted === result) return true;
  const [theirs, ours] = [wanted, result].map((text) => text.split('\n'));
  const row = theirs.findIndex((line, index) => line !== ours[index]);
  console.log([`${file}:${row + 1}`, theirs[row - 1], theirs[row], ours[row]].join('\n'));
  return false;
}

/** Where a second run changes something, cljfmt's own second run has to do the same. */
function compare(files, texts, config, format) {
  const wanted = askCljfmt(config, texts);
  const accepted = [...texts.keys()].filter((index) => wanted[index] !== '');
  const same = accepted.filter((index) => isSame(files[index], wanted[index], format(texts[index], config)));
  const unsettled = same.filter((index) => format(wanted[index], config) !== wanted[index]);
  const again = askCljfmt(
    config,
    unsettled.map((index) => wanted[index]),
  );
  const tally = {
    files: accepted.length,
    lines: accepted.reduce((sum, index) => sum + wanted[index].split('\n').length - 1, 0),
    differ: accepted.length - same.length,
    'change again': unsettled.length,
    'but not as in cljfmt': unsettled.filter(
      (index, n) => !isSame(files[index], again[n], format(wanted[index], config)),
    ).length,
  };
  return { wanted, tally };
}

/** Auto Indent, which works on the tree. It leaves comment lines, as cljfmt does, so they are not stripped. */
function compareAutoIndent(files, formatted, withSource) {
  const differ = formatted.filter((wanted, index) => {
    const flat = withSource(wanted, (source) => replaceInCode(source, /^[ \t]+(?![ \t;])/gm, () => ''));
    const [span, options] = [
      { start: 0, end: flat.length },
      { style: DEFAULT_STYLE, tabLength: 2 },
    ];
    const edits = withSource(flat, (source) => reindent(source, span, options));
    return !isSame(files[index], wanted, withEdits(flat, edits));
  });
  return { differ: differ.length };
}

loadFormatter().then(({ withSource, format }) => {
  const files = filesFromArguments(/\.clj[cs]?$/);
  const texts = files.map((file) => fs.readFileSync(file, 'utf8').replaceAll('\r\n', '\n'));
  const random = seeded(1);
  const inputs = {
    'as they are': texts,
    disturbed: texts.map((text) => withSource(text, (source) => disturbed(source, random))),
  };
  const table = {};
  for (const [name, config] of Object.entries(CONFIGS)) {
    for (const [state, input] of Object.entries(inputs)) {
      const { wanted, tally } = compare(files, input, config, format);
      table[`${name}, ${state}`] = tally;
      table['Auto Indent'] ??= compareAutoIndent(files, wanted, withSource);
    }
  }
  console.table(table);
});
