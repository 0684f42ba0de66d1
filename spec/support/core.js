// The pure features on the shipped parsers, for the core tier.
const { MOTIONS, OPERATIONS } = require('../../dist/editing/commands');
const { runOperation } = require('../../dist/editing/run');
const { DEFAULT_STYLE } = require('../../dist/indentation/rules');
const { Document } = require('../../dist/standalone/document');
const { loadGrammars } = require('../../dist/standalone/languages');
const { sourceOf } = require('../../dist/syntax/nodes');
const { applyEdits, mark, unmark } = require('./notation');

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

/** From marked text to marked text. */
function runCommand(name, marked) {
  const before = unmark(marked);
  const move = (source) => before.selections.map((span) => MOTIONS[name](source, span) ?? span);
  const after =
    name in MOTIONS
      ? { ...before, selections: withSource(before.text, move) }
      : operate(OPERATIONS[name], before);
  return mark(after.text, after.selections);
}

module.exports = { grammars, withSource, withDocument, operate, runCommand };
