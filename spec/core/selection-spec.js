const { withDocument } = require('../support/core');
const { unmark } = require('../support/notation');
const { program } = require('../support/programs');
const { seeded } = require('../support/random');

describe('expanding the selection', () => {
  for (const [marked, ...wanted] of require('../support/selection-cases')) {
    it(JSON.stringify(marked), () => {
      const { text, selections } = unmark(marked);
      const steps = withDocument(text, {}, (document) => document.selectionSteps(selections[0]));
      expect(steps.slice(0, wanted.length).map(({ start, end }) => text.slice(start, end))).toEqual(wanted);
    });
  }

  it('grows strictly from anywhere, up to the whole text', () => {
    const random = seeded(2);
    for (let round = 0; round < 300; round++) {
      const text = program(random);
      const offset = random.below(text.length + 1);
      const cursor = { start: offset, end: offset };
      const steps = [cursor, ...withDocument(text, {}, (document) => document.selectionSteps(cursor))];
      const grows = (step, i) =>
        i === 0 ||
        (step.start <= steps[i - 1].start &&
          step.end >= steps[i - 1].end &&
          step.end - step.start > steps[i - 1].end - steps[i - 1].start);
      expect(steps.every(grows)).withContext(text).toBe(true);
      expect(steps.at(-1)).toEqual({ start: 0, end: text.length });
    }
  });
});
