// The formatter on plain and on marked text, for the core tier.
const { formatFile } = require('../../dist/formatting/format');
const { optionsFrom } = require('../../dist/formatting/options');
const { readData } = require('../../dist/syntax/data');
const { withSource } = require('./core');
const { applyEdits, unmark } = require('./notation');

const optionsOf = (config) => optionsFrom(withSource(config, readData));

/** The text after `command(source, selections)`, or its reason for refusing. */
function after(marked, command) {
  const { text, selections } = unmark(marked);
  const outcome = withSource(text, (source) => command(source, selections));
  return Array.isArray(outcome) ? applyEdits(text, outcome) : `line ${outcome.line}: ${outcome.reason}`;
}

const formatted = (text, config = '{}') => after(text, (source) => formatFile(source, optionsOf(config)));

/** A spec for each `[before, wanted]`. With no `wanted`, the text is to stay as it is. */
function itGives(change, cases) {
  for (const [before, wanted = unmark(before).text] of cases)
    it(JSON.stringify(before), () => expect(change(before)).toEqual(wanted));
}

module.exports = { optionsOf, after, formatted, itGives };
