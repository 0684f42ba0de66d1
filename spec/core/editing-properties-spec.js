const { MOTIONS, OPERATIONS } = require('../../dist/editing/commands');
const { operate, withSource } = require('../support/core');
const { applyEdits, mark } = require('../support/notation');
const { mutation, program } = require('../support/programs');
const { seeded } = require('../support/random');

const ROUNDS = Number(process.env.ROUNDS ?? 120);
const LEAVES = [
  'sym_name',
  'kwd_name',
  'num_lit',
  'char_lit',
  'nil_lit',
  'bool_lit',
  'str_lit',
  'regex_lit',
  'comment',
];
const REMOVING = ['raise', 'splice', 'kill-form', 'kill-to-end', 'wrap-string'];

const hasError = (text) => withSource(text, ({ root }) => root.hasError);

/** Atoms, strings and comments, in no order. The `n` of `#:n{` is part of an opener. */
const leavesOf = (text) =>
  withSource(text, ({ root }) =>
    root
      .descendantsOfType(LEAVES)
      .map((leaf) => leaf.text.trimEnd())
      .filter((leaf) => leaf !== 'n')
      .sort(),
  );

function cursors(random, text, count) {
  const offsets = new Set(Array.from({ length: count }, () => random.below(text.length + 1)));
  const isInPair = (offset) => /[\udc00-\udfff]/.test(text[offset] ?? '');
  return [...offsets]
    .filter((offset) => !isInPair(offset))
    .sort((a, b) => a - b)
    .map((offset) => ({ start: offset, end: offset }));
}

function selection(random, text) {
  const [first = { start: 0 }, last = first] = cursors(random, text, 2);
  return [{ start: first.start, end: last.start }];
}

function isSubset(some, all) {
  const left = [...all];
  return some.every((leaf) => left.includes(leaf) && left.splice(left.indexOf(leaf), 1));
}

/** Splitting, joining and cutting short change an atom because they are asked to. */
function keepsLeaves(name, before, after) {
  const [had, has] = [leavesOf(before), leavesOf(after)];
  const joined = (leaves) => [...leaves.join('').replaceAll('"', '')].sort().join('');
  if (name === 'split' || name === 'join') return joined(had) === joined(has);
  if (name === 'kill-to-end' || name === 'wrap-string') return true;
  if (name === 'splice')
    return (
      isSubset(has, had) &&
      isSubset(
        had.filter((leaf) => !['js', 'm', 'd', '1'].includes(leaf)),
        has,
      )
    );
  return isSubset(has, had) && (REMOVING.includes(name) || has.length === had.length);
}

describe('on generated programs', () => {
  for (const [name, operation] of Object.entries(OPERATIONS)) {
    it(`${name} leaves balanced code and loses nothing unasked`, () => {
      const random = seeded(3);
      const faults = [];
      let changed = 0;
      for (let round = 0; round < ROUNDS; round++) {
        const text = program(random);
        const selections = random.chance(0.2)
          ? selection(random, text)
          : cursors(random, text, 1 + random.below(3));
        const after = operate(operation, { text, selections });
        changed += Number(after.text !== text);
        const isInside = after.selections.every(
          ({ start, end }) => 0 <= start && start <= end && end <= after.text.length,
        );
        if (hasError(after.text) || !keepsLeaves(name, text, after.text) || !isInside)
          faults.push([mark(text, selections), after.text]);
      }
      expect(faults.sort((a, b) => a[0].length - b[0].length).slice(0, 1)).toEqual([]);
      expect(changed).toBeGreaterThan(0);
    });
  }
});

describe('on broken programs', () => {
  const surplus = (text) =>
    withSource(text, ({ root }) => {
      const count = (type) => root.descendantsOfType(type).filter((token) => !token.isMissing).length;
      return ['()', '[]', '{}'].map(([opener, closer]) => count(opener) - count(closer)).join();
    });

  it('a command does nothing, or leaves the brackets no less balanced and keeps the atoms', () => {
    const random = seeded(5);
    const faults = [];
    for (let round = 0; round < ROUNDS; round++) {
      const sound = program(random);
      const closers = [...sound.matchAll(/(?<!\\)[()[\]{}]/g)];
      const { index } = closers.length > 0 ? random.pick(closers) : { index: 0 };
      const text = applyEdits(sound, [{ start: index, end: index + 1, text: '' }]);
      const selections = cursors(random, text, 1);
      for (const [name, operation] of Object.entries(OPERATIONS)) {
        const after = operate(operation, { text, selections }).text;
        if (after === text || (surplus(after) === surplus(text) && keepsLeaves(name, text, after))) continue;
        faults.push([name, mark(text, selections), after]);
      }
    }
    expect(faults.sort((a, b) => a[1].length - b[1].length).slice(0, 1)).toEqual([]);
  });

  it('no command throws', () => {
    const random = seeded(6);
    for (let round = 0; round < ROUNDS; round++) {
      let text = program(random);
      for (let edits = 0; edits < 3; edits++) text = applyEdits(text, [mutation(random, text)]);
      const selections = selection(random, text);
      expect(() => {
        for (const operation of Object.values(OPERATIONS)) operate(operation, { text, selections });
        for (const motion of Object.values(MOTIONS))
          withSource(text, (source) => motion(source, selections[0]));
      })
        .withContext(text)
        .not.toThrow();
    }
  });
});
