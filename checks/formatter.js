// This package's formatter as a function from text to text, with the options written as EDN.
const { formatFile } = require('../dist/formatting/format');
const { optionsFrom } = require('../dist/formatting/options');
const { loadGrammars } = require('../dist/standalone/languages');
const { readData } = require('../dist/syntax/data');
const { sourceOf } = require('../dist/syntax/nodes');

/** In one pass, since a file may have an edit on every line. */
const edited = (text, edits) =>
  edits.map((edit, index) => text.slice(edits[index - 1]?.end ?? 0, edit.start) + edit.text).join('') +
  text.slice(edits.at(-1)?.end ?? 0);

async function loadFormatter() {
  const { clojure } = await loadGrammars();
  function withSource(text, use) {
    const tree = clojure.parse(text);
    try {
      return use(sourceOf(tree));
    } finally {
      tree.delete();
    }
  }
  function format(text, config) {
    const outcome = withSource(text, (source) =>
      formatFile(source, optionsFrom(withSource(config, readData))),
    );
    return Array.isArray(outcome) ? edited(text, outcome) : `Line ${outcome.line}: ${outcome.reason}`;
  }
  return { withSource, format };
}

module.exports = { loadFormatter, edited };
