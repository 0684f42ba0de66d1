// A short seeded run. `npm run fuzz` makes a long one.
const { reindent } = require('../../dist/indentation/reindent');
const { DEFAULT_STYLE } = require('../../dist/indentation/rules');
const { grammars, withDocument } = require('../support/core');
const { applyEdits } = require('../support/notation');
const { mutation } = require('../support/programs');
const { seeded } = require('../support/random');
const { SAMPLES } = require('../support/scope-cases');

const ROUNDS = Number(process.env.ROUNDS ?? 300);

function mutated(random) {
  let text = Array.from({ length: 4 }, () => random.pick(SAMPLES)).join('\n');
  for (let edits = random.below(8); edits >= 0; edits--) text = applyEdits(text, [mutation(random, text)]);
  return text;
}

describe('mutated source', () => {
  it('is highlighted, expanded and indented, with every injection inside its string', () => {
    const random = seeded(Number(process.env.FUZZ_SEED ?? 8));
    const faults = [];
    for (let round = 0; round < ROUNDS; round++) {
      const text = mutated(random);
      withDocument(text, {}, (document) => {
        const offset = random.below(text.length + 1);
        const edits = reindent(
          document.source,
          { start: 0, end: text.length },
          { style: DEFAULT_STYLE, tabLength: 2 },
        );
        const isInsideQuotes = ({ host, ranges }) =>
          text[host.start - 1] === '"' &&
          text[host.end] === '"' &&
          ranges.every((range) => host.start <= range.startIndex && range.endIndex <= host.end);
        const isInLayer = (at) => document.layers.some(({ host }) => host.start <= at && at < host.end);
        const checks = {
          injections: document.layers.every(isInsideQuotes),
          scopes: document
            .scopes()
            .every((scopes, at) => isInLayer(at) || scopes.every((scope) => scope.endsWith('.clojure'))),
          selection: document.selectionSteps({ start: offset, end: offset }).at(-1).end === text.length,
          indentation: edits.every(({ start, end }) => /^[ \t]*$/.test(text.slice(start, end))),
        };
        for (const name in checks) if (!checks[name]) faults.push([name, text]);
      });
    }
    expect(faults.slice(0, 1)).toEqual([]);
  });

  for (const name of ['clojure', 'jsTemplate', 'javaRegex']) {
    it(`is read to its end by the ${name} parser`, () => {
      const random = seeded(Number(process.env.FUZZ_SEED ?? 9));
      for (let round = 0; round < ROUNDS / 5; round++) {
        const text = mutated(random);
        const tree = grammars[name].parse(text);
        expect(tree.rootNode.endIndex).toBe(text.length);
        tree.delete();
      }
    });
  }
});
