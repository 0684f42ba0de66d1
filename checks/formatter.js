// This package's formatter as a function from text to text, with the options written as EDN.
const { formatFile } = require('../dist/formatting/format');
const { optionsFrom } = require('../dist/formatting/options');
const { loadGrammars } = require('../dist/standalone/languages');
const { readData } = require('../dist/syntax/data');
const { sourceOf } = require('../dist/syntax/nodes');
const { withEdits } = require('../dist/syntax/text');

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
    return Array.isArray(outcome) ? withEdits(text, outcome) : `Line ${outcome.line}: ${outcome.reason}`;
  }
  return { withSource, format };
}

module.exports = { loadFormatter };
