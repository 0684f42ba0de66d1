const { EXTENSIONS, MOTIONS, OPERATIONS } = require('../../dist/editing/commands');
const { isBalanced } = require('../../dist/syntax/scan');
const { operate, withSource } = require('../support/core');
const { cursors, ROUNDS, shortest } = require('../support/editing');
const { applyEdits, mark } = require('../support/notation');
const { definition, mutation, program } = require('../support/programs');
const { seeded } = require('../support/random');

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
const REMOVING = ['raise', 'splice-killing-backward', 'splice-killing-forward', 'kill-form'];
const CUTTING = ['kill-to-end', 'kill-to-start', 'kill-line', 'kill-line-backward'];
const isRefactoring = (name) => /thread|unwind|privacy/.test(name);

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
  if (CUTTING.includes(name) || name === 'wrap-string') return true;
  if (isRefactoring(name)) {
    const own = name === 'cycle-privacy' ? /^(private|true|defn-?)$/ : /^->>?$/;
    const others = (leaves) => leaves.filter((leaf) => !own.test(leaf)).join('\0');
    return others(had) === others(has);
  }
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
        const text = isRefactoring(name) || round % 4 === 3 ? definition(random) : program(random);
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
      expect(shortest(faults)).toEqual([]);
      expect(changed).toBeGreaterThan(0);
    });
  }

  /** Each character that is not whitespace, marked by whether it is in a comment, a string or code. */
  const charactersOf = (text) =>
    withSource(text, ({ root }) => {
      const marked = text.split('').map((character) => (/[\s,]/.test(character) ? '' : `${character} `));
      for (const { type, startIndex, endIndex } of root.descendantsOfType([
        'comment',
        'str_lit',
        'regex_lit',
      ]))
        for (let at = startIndex; at < endIndex; at++) marked[at] &&= marked[at] + type;
      return marked;
    });

  for (const name of CUTTING) {
    it(`${name} takes one stretch at the cursor, and moves nothing into or out of a comment or string`, () => {
      const random = seeded(7);
      const faults = [];
      for (let round = 0; round < ROUNDS * 2; round++) {
        const text = program(random);
        const [cursor] = cursors(random, text, 1);
        const plan = cursor && withSource(text, (source) => OPERATIONS[name](source, cursor));
        if (!plan) continue;
        const { start, end } = plan.killed;
        const after = applyEdits(text, plan.edits);
        const isRest =
          charactersOf(text)
            .toSpliced(start, end - start)
            .join('') === charactersOf(after).join('');
        if (!isRest || cursor.start < start || end < cursor.start) faults.push([mark(text, [cursor]), after]);
      }
      expect(shortest(faults)).toEqual([]);
    });
  }

  const LANDINGS = {
    'list-start': (text, at) => /[([{"]/.test(text[at - 1]),
    'list-end': (text, at) => /[)\]}"]/.test(text[at]),
    'forward-up-form': (text, at, from) => at > from && /[)\]}"]/.test(text[at - 1]),
    'backward-down-form': (text, at, from) => at < from && /[)\]}]/.test(text[at]),
  };
  const passesWholeForms = (text, at, from) => isBalanced(text.slice(Math.min(at, from), Math.max(at, from)));

  for (const name of [...Object.keys(LANDINGS), ...Object.keys(EXTENSIONS)]) {
    it(`${name} ${name in LANDINGS ? 'lands at a delimiter' : 'passes over whole forms'}`, () => {
      const random = seeded(8);
      const faults = [];
      let moved = 0;
      for (let round = 0; round < ROUNDS; round++) {
        const text = program(random);
        withSource(text, (source) => {
          const from = random.pick(
            source.root.descendantsOfType(['sym_lit', 'list_lit', 'vec_lit', 'source']),
          ).endIndex;
          const to = (MOTIONS[name] ?? EXTENSIONS[name])(source, { start: from, end: from });
          moved += Number(to !== null);
          if (to && !(LANDINGS[name] ?? passesWholeForms)(text, to.start, from))
            faults.push([text, from, to]);
        });
      }
      expect(shortest(faults)).toEqual([]);
      expect(moved).toBeGreaterThan(0);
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
        faults.push([mark(text, selections), name, after]);
      }
    }
    expect(shortest(faults)).toEqual([]);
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
