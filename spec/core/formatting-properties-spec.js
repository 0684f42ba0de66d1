const { formatForms } = require('../../dist/formatting/format');
const { smallestEdits } = require('../../dist/formatting/smallest-edits');
const { withSource } = require('../support/core');
const { after, formatted, optionsOf } = require('../support/formatting');
const { applyEdits } = require('../support/notation');
const { mutation, program } = require('../support/programs');
const { seeded } = require('../support/random');

const EVERYTHING = `{:split-keypairs-over-multiple-lines? true :remove-multiple-non-indenting-spaces? true
  :align-map-columns? true :align-form-columns? true :remove-blank-lines-in-forms? true :indent-line-comments? true}`;

const leavesOf = (node) =>
  node.childCount > 0 && node.type !== 'str_lit' ? node.children.flatMap(leavesOf) : node.text;
const reading = (text) => withSource(text, ({ root }) => [root.toString(), root.children.flatMap(leavesOf)]);
const isBroken = (text) => withSource(text, ({ root }) => root.hasError);

describe('formatting', () => {
  it('changes no token, comment or string, or else refuses', () => {
    const random = seeded(11);
    for (let round = 0; round < 600; round++) {
      const sound = program(random);
      const text = round % 2 ? sound : applyEdits(sound, [mutation(random, sound)]);
      const result = formatted(text, random.pick(['{}', EVERYTHING]));
      if (isBroken(text))
        expect(result)
          .withContext(text)
          .toMatch(/^line \d+: /);
      else expect(reading(result)).withContext(text).toEqual(reading(text));
    }
  });

  it('changes nothing the second time, and keeps CRLF', () => {
    const random = seeded(12);
    for (let round = 0; round < 200; round++) {
      const text = `${program(random)}\n`;
      const once = formatted(text);
      expect(formatted(once)).toBe(once);
      expect(formatted(text.replaceAll('\n', '\r\n'))).toBe(once.replaceAll('\n', '\r\n'));
    }
  });

  it('gives a form what it gets with the whole file', () => {
    const random = seeded(13);
    for (let round = 0; round < 200; round++) {
      const text = `(ns a)\n ¦(do ${program(random)})\n`;
      const config = random.pick(['{}', EVERYTHING]);
      expect(after(text, (source, cursors) => formatForms(source, cursors, optionsOf(config)))).toBe(
        formatted(text, config),
      );
    }
  });

  it('takes any selections, and changes no token', () => {
    const random = seeded(14);
    for (let round = 0; round < 300; round++) {
      const text = program(random);
      const [a, b, c, d] = Array.from({ length: 4 }, () => random.below(text.length + 1)).sort(
        (x, y) => x - y,
      );
      const selections = [
        { start: a, end: random.pick([a, b]) },
        { start: c, end: d },
      ];
      const result = after(text, (source) => formatForms(source, selections, optionsOf(EVERYTHING)));
      expect(reading(result)).withContext(text).toEqual(reading(text));
    }
  });

  it('copes with very deep and very long code', () => {
    const deep = `${'[ '.repeat(12_000)}${' ]'.repeat(12_000)}`;
    const long = `[${'{:a  1} '.repeat(5_000)}]`;
    expect(formatted(deep, EVERYTHING) === deep.replaceAll(' ', '')).toBe(true);
    expect(formatted(long, EVERYTHING) === `[${'{:a 1} '.repeat(5_000).trim()}]`).toBe(true);
  });
});

describe('the smallest edits', () => {
  const shown = (before, wanted) =>
    smallestEdits(before, wanted).map(({ start, end, text }) => [start, before.slice(start, end), text]);

  it('leave every character that can stay', () => {
    expect(shown('(f a  \n b)', '(f a\n   b)')).toEqual([
      [4, '  ', ''],
      [7, '', '  '],
    ]);
    expect(shown('a\nold\nb\n c\nx', 'a\nnew\nb\nc\ny')).toEqual([
      [2, 'old', 'new'],
      [8, ' ', ''],
      [11, 'x', 'y'],
    ]);
    expect(shown('a😀', 'a😁')).toEqual([[1, '😀', '😁']]);
  });

  it("keep the text's line ends", () => expect(shown('a\r\nb c', 'a\nb\nc')).toEqual([[4, ' ', '\r\n']]));

  it('lead from any text to any other', () => {
    const random = seeded(15);
    for (let round = 0; round < 500; round++) {
      const text = program(random);
      let wanted = text;
      for (let count = 0; count < 3; count++) wanted = applyEdits(wanted, [mutation(random, wanted)]);
      wanted = wanted.replaceAll('\r', '');
      expect(applyEdits(text, smallestEdits(text, wanted))).toBe(wanted);
    }
  });
});
