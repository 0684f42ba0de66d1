// The same seeded session in two editors, of which one has a whole tree and the other never does.
const { MOTIONS, OPERATIONS } = require('../../dist/editing/commands');
const { configure, dispatch, notices, open } = require('../support/editor');
const { modeOf, parsedLength, setLimits, shownRows } = require('../support/large');
const { longProgram } = require('../support/long-programs');
const { mutation } = require('../support/programs');
const { seeded } = require('../support/random');

const FIRST_SEED = Number(process.env.SEED ?? 1);
const SEEDS = Number(process.env.SEEDS ?? 4);
const [LENGTH, STEPS, ROWS] = [66_000, 8, 20];
const COMMANDS = [...Object.keys({ ...MOTIONS, ...OPERATIONS }), 'expand-selection'].map(
  (name) => `clojure:${name}`,
);

async function openBoth(text, name) {
  setLimits({ parsedAtOnce: Infinity });
  const whole = await open(text, name);
  setLimits({ parsedAtOnce: LENGTH, allTrees: 0 });
  return [whole, await open(text, name)];
}

async function pageAt(editor, first) {
  const scopes = await shownRows(editor, first, ROWS);
  const rows = scopes.map((_, index) => first + index);
  return {
    scopes,
    folds: rows.map(
      (row) => `${editor.isFoldableAtBufferRow(row)} ${modeOf(editor).getFoldRangeForRow(row)}`,
    ),
    columns: rows.filter((row) => row % 4 === 0).map((row) => editor.suggestedIndentForBufferRow(row)),
  };
}

async function expectAlike(editors, what, observe) {
  const [whole, part] = [await observe(editors[0]), await observe(editors[1])];
  expect(part).withContext(what).toEqual(whole);
}

/** Often at a bracket of a giant collection, where commands reach furthest. */
function placeIn(random, text) {
  const anywhere = random.below(text.length);
  const edges = [...text.matchAll(/^[)\]}]+\n\n.{0,3}/gm)];
  const edge = edges.length > 0 && random.chance(0.3) && random.pick(edges);
  return edge ? edge.index + random.below(edge[0].length + 1) : anywhere;
}

async function runSession(random, editors, damage) {
  const buffer = editors[0].getBuffer();
  const visited = [0];
  for (let step = 0; step < STEPS; step++) {
    const position = buffer.positionForCharacterIndex(placeIn(random, buffer.getText()));
    const top = Math.max(0, position.row - ROWS / 2);
    const commands = [random.pick(COMMANDS), 'editor:newline', random.pick(COMMANDS)];
    await expectAlike(editors, `${commands} at ${position}`, (editor) => {
      editor.setCursorBufferPosition(position);
      for (const command of commands) dispatch(editor, command);
      return [editor.getText() === buffer.getText(), editor.getSelectedBufferRanges().join()];
    });
    const edit = step % 3 === 0 && damage?.(random, buffer.getText());
    if (edit) {
      const range = [edit.start, edit.end].map((offset) => buffer.positionForCharacterIndex(offset));
      for (const editor of editors) editor.setTextInBufferRange(range, edit.text);
    }
    // A page that was drawn before shows whether Pulsar was told to draw it again.
    for (const first of [top, random.pick(visited)])
      await expectAlike(editors, `step ${step}, row ${first}`, (editor) => pageAt(editor, first));
    visited.push(top);
  }
}

function unmatchedBracket(random, text) {
  const start = text.indexOf('\n  (let', random.below(text.length - 2_000)) + 1;
  return { start, end: start, text: random.pick([...'([{}])']) };
}

/** Any damage that leaves the quotes paired as they were. */
function damage(random, text) {
  const edit = mutation(random, text);
  const isNearQuote = /["\\;\n]/.test(edit.text + text.slice(edit.start - 1, edit.end));
  return isNearQuote || random.chance(0.5) ? unmatchedBracket(random, text) : edit;
}

describe('a large file gives what a whole tree gives', () => {
  for (let seed = FIRST_SEED; seed < FIRST_SEED + SEEDS; seed++) {
    const isBroken = seed % 2 === 0;
    it(`in ${isBroken ? 'broken' : 'sound'} code, seed ${seed}`, async () => {
      const random = seeded(seed);
      const editors = await openBoth(longProgram(random, LENGTH), seed % 3 ? 'a.cljs' : 'a.edn');
      expect(parsedLength(editors[0])).toBe(editors[0].getText().length);
      expect(parsedLength(editors[1])).toBeLessThan(LENGTH / 4);
      await runSession(random, editors, isBroken ? damage : null);
      expect(notices().join()).not.toContain('characters');
    });
  }

  // All that follows is inside out, with hundreds of errors, and tree-sitter nests those by their size.
  it('as to what is a string after a stray quote, and in all once that is closed', async () => {
    configure('dimDiscards', false);
    const random = seeded(FIRST_SEED);
    const editors = await openBoth(longProgram(random, LENGTH), 'a.cljs');
    const pages = [1, 2, 3, 4].map(() => random.below(editors[0].getLineCount() - ROWS));
    const strings = async (editor, first) =>
      (await shownRows(editor, first, ROWS)).map(
        (runs) => runs.filter((run) => / string\./.test(run)).length,
      );
    for (const observe of [strings, pageAt]) {
      for (const editor of editors) editor.getBuffer().insert([2, 0], '"');
      for (const first of pages)
        await expectAlike(editors, `row ${first}`, (editor) => observe(editor, first));
    }
  });
});
