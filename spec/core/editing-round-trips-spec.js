// What one command does and another undoes, and that threading keeps the meaning.
const { OPERATIONS } = require('../../dist/editing/commands');
const { operate, withSource } = require('../support/core');
const { cursors, ROUNDS, shortest } = require('../support/editing');
const { mark } = require('../support/notation');
const { calls, definition } = require('../support/programs');
const { seeded } = require('../support/random');

const isKept = (node) => node.type !== 'comment' && node.type !== 'dis_expr';

/** As the reader has it: a list as its metadata and items, and anything else as its tokens. */
function read(node) {
  if (node.childCount === 0 || node.type === 'str_lit') return node.text;
  if (node.type !== 'list_lit' && node.type !== 'anon_fn_lit') return node.children.filter(isKept).map(read);
  const list = {
    metadata: node.childrenForFieldName('meta').map(read),
    items: node.childrenForFieldName('value').map(read),
  };
  return node.type === 'list_lit' ? list : [list.metadata, '#', { ...list, metadata: [] }];
}

/** Expands `->` and `->>` from the outside in, as the compiler does. */
function expand(form) {
  if (!form.items) return Array.isArray(form) ? form.map(expand) : form;
  const [head, start, ...steps] = form.items;
  const arrow = String(head);
  if (!start || !['->', '->>'].includes(arrow)) return { ...form, items: form.items.map(expand) };
  const nested = steps.reduce((value, step) => {
    const { metadata, items } = step.items ? step : { metadata: [], items: [step] };
    return { metadata, items: items.toSpliced(arrow === '->' ? 1 : items.length, 0, value) };
  }, start);
  return expand(nested.items ? { ...nested, metadata: [...form.metadata, ...nested.metadata] } : nested);
}

const formsOf = (text, transform = (form) => form) =>
  withSource(text, ({ root }) => JSON.stringify(transform(read(root))));

/** Runs the commands in turn on generated text, and expects `essence` of it to be the same at the end. */
function expectSame(generate, names, essence) {
  const random = seeded(9);
  const faults = [];
  let changed = 0;
  for (let round = 0; round < ROUNDS; round++) {
    const text = generate(random);
    const selections = cursors(random, text, 1);
    const [first, ...others] = names.map((name) => OPERATIONS[name]);
    const edited = operate(first, { text, selections });
    if (edited.text === text) continue;
    changed++;
    const after = others.reduce((state, operation) => operate(operation, state), edited).text;
    if (essence(after) !== essence(text)) faults.push([mark(text, selections), edited.text, after]);
  }
  expect(shortest(faults)).toEqual([]);
  expect(changed).toBeGreaterThan(ROUNDS / 20);
}

describe('on generated calls', () => {
  for (const names of [
    ['thread-first', 'unwind'],
    ['thread-last', 'unwind'],
    ['thread-first-all', 'unwind-all'],
    ['thread-last-all', 'unwind-all'],
  ]) {
    it(`${names[1]} gives back the forms that ${names[0]} threaded`, () => expectSame(calls, names, formsOf));
  }

  for (const name of Object.keys(OPERATIONS).filter((name) => /thread|unwind/.test(name))) {
    it(`${name} leaves the expansion as it is`, () =>
      expectSame(definition, [name], (text) => formsOf(text, expand)));
  }

  it('cycle-privacy twice leaves a public definition as it was', () => {
    const generate = (random) => `(${random.pick(['def', 'defn', 'defmacro'])} n ${calls(random)})`;
    expectSame(generate, ['cycle-privacy', 'cycle-privacy'], formsOf);
  });
});

describe('on generated lines with comments', () => {
  /** A form or a pair on each line. Every note has the number of the line that it is about. */
  function commented(random) {
    const [opener, value, closer] = random.pick([
      ['[', '', ']'],
      ['{', ' v', '}'],
      ['#?(', ' (v)', ')'],
      ['(assoc m\n', ' v', ')'],
    ]);
    const maybe = (text) => (random.chance(0.4) ? text : '');
    const lines = Array.from({ length: 2 + random.below(3) }, (_, n) => ({
      code: `${maybe(`;; above ${n}\n`)}${maybe(`#_{:clj-kondo/ignore [:l${n}]} `)}k${n}${value}`,
      comment: maybe(` ; after ${n}`),
    }));
    lines.at(-1).code += closer;
    return opener + lines.map(({ code, comment }) => code + comment).join('\n');
  }

  const notedLines = (text) =>
    text
      .replace(/[()[\]{}]/g, '')
      .match(/(;; above \d\s+)?(#_\S+ :l\d )?k\d( v)?( ; after \d)?/g)
      .map((line) => line.replace(/\s+/g, ' '))
      .sort()
      .join();

  for (const name of ['drag-forward', 'drag-backward']) {
    it(`${name} keeps each note with its form`, () => expectSame(commented, [name], notedLines));
  }
});
