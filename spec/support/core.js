// The pure features on the shipped parsers, for the core tier.
const { runOperation } = require('../../dist/editing/run');
const { DEFAULT_STYLE } = require('../../dist/indentation/rules');
const { Document } = require('../../dist/standalone/document');
const { loadGrammars } = require('../../dist/standalone/languages');
const { sourceOf } = require('../../dist/syntax/nodes');
const { applyEdits } = require('./notation');

const grammars = {};
beforeAll(async () => Object.assign(grammars, await loadGrammars()));

function withSource(text, use) {
  const tree = grammars.clojure.parse(text);
  try {
    return use(sourceOf(tree));
  } finally {
    tree.delete();
  }
}

function withDocument(text, options, use) {
  const document = new Document(grammars, text, options);
  try {
    return use(document);
  } finally {
    document.dispose();
  }
}

/** Runs an operation on `{ text, selections }`, and returns the same. */
function operate(operation, { text, selections }) {
  const editable = {
    read: (use) => withSource(text, use),
    write: (edits) => (text = applyEdits(text, edits)),
    indentation: { style: DEFAULT_STYLE, tabLength: 2 },
  };
  const after = runOperation(editable, operation, selections);
  return { text, selections: after };
}

module.exports = { grammars, withSource, withDocument, operate };
