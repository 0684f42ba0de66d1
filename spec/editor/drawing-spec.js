// The package's short cuts to the screen, each against the way that Pulsar would have gone.
const fs = require('fs');
const path = require('path');
const {
  PACKAGE_DIR,
  configure,
  injectedLanguages,
  open,
  pause,
  settled,
  until,
} = require('../support/editor');
const { drawnRows, modeOf, shownRows } = require('../support/large');
const { longProgram } = require('../support/long-programs');
const { mutation } = require('../support/programs');
const { seeded } = require('../support/random');

const SEEDS = Number(process.env.SEEDS ?? 6);
const TOUR = fs.readFileSync(path.join(PACKAGE_DIR, 'examples', 'tour.cljs'), 'utf8');
/** Too many comments for every injection of the file to get a layer. */
const FILLER = '\n; filler'.repeat(1_000);

function damaged(random, text, times) {
  const { start, end, text: inserted } = mutation(random, text);
  return times
    ? damaged(random, text.slice(0, start) + inserted.replace('😀', 'é') + text.slice(end), times - 1)
    : text;
}

function redrawn(editor, first, count) {
  editor.displayLayer.cachedScreenLines.length = 0;
  return drawnRows(editor, first, count);
}

function byPulsar(editor, observe) {
  const mode = modeOf(editor);
  const ours = mode.buildHighlightIterator;
  delete mode.buildHighlightIterator;
  try {
    return observe();
  } finally {
    mode.buildHighlightIterator = ours;
  }
}

describe("rows and positions have the scopes that Pulsar's own iterator gives", () => {
  for (let seed = 1; seed <= SEEDS; seed++) {
    it(`seed ${seed}`, async () => {
      const random = seeded(seed);
      configure('rainbowBrackets', seed % 2 === 0);
      const text = damaged(random, TOUR + longProgram(random, 6_000), seed % 3 ? 0 : 8) + FILLER;
      const editor = await open(
        seed % 4 ? text : text.replaceAll('\n', '\r\n'),
        seed % 5 ? 'a.cljs' : 'a.edn',
      );
      const buffer = editor.getBuffer();
      for (let round = 0; round < 40; round++) {
        const point = buffer.positionForCharacterIndex(random.below(text.length - FILLER.length));
        const observe = () => [
          redrawn(editor, point.row, 1 + (round % 8)),
          editor.scopeDescriptorForBufferPosition(point).getScopesArray(),
        ];
        expect(observe()).withContext(point).toEqual(byPulsar(editor, observe));
      }
    });
  }

  it('on the first screen of a large file, whose scopes are found ahead of the frame', async () => {
    await open('(js* "1")');
    const text = '(defn f [a]\n  "One `b`,\n  two `c`."\n  (js* "1 +\n  ~{}" a))\n'.repeat(2_000);
    const editor = await open(text);
    await pause(10);
    const observe = () => redrawn(editor, 0, 80);
    expect(observe()).toEqual(byPulsar(editor, observe));
    for (const change of [
      () => configure('highlightLocals', false),
      () => editor.getBuffer().insert([0, 0], '#_'),
    ]) {
      const before = observe();
      change();
      await settled(editor);
      expect(observe()).not.toEqual(before);
      expect(observe()).toEqual(byPulsar(editor, observe));
    }
  });

  it("with no call to Pulsar's, where there is no layer", async () => {
    const editor = await open('(defn f [a] "b" a)');
    const boundaries = spyOn(modeOf(editor).rootLanguageLayer, 'getSyntaxBoundaries');
    expect(redrawn(editor, 0, 1).join()).toContain('variable.other.local');
    expect(boundaries).not.toHaveBeenCalled();
  });
});

it('links, TODOs and other languages are coloured a moment after they come into view', async () => {
  const lines = {
    '; https://example.com': 'markup.underline.link',
    '"TODO"': 'todo',
    '(cpp/raw "1")': 'source.cpp',
  };
  for (const [line, scope] of Object.entries(lines)) {
    const editor = await open(`${FILLER}\n${line}`);
    expect((await shownRows(editor, 1_001, 1)).join()).toContain(scope);
  }
});

describe('a template or a regex that has no layer', () => {
  const FORM = '(js* "/* a\n ~{} */ typeof b" #"(?<c>[d-f])+")\n';
  // The first layer of each grammar loads it.
  beforeEach(() => open(FORM));

  it('is coloured at the first drawing, and gets its layer once the view rests', async () => {
    const expected = drawnRows(await open(FORM), 0, 2);
    const editor = await open(`${FILLER}\n${FORM}`);
    expect([drawnRows(editor, 1_001, 2), injectedLanguages(editor)]).toEqual([expected, []]);
    await until(() => injectedLanguages(editor).length === 2);
    expect(drawnRows(await settled(editor), 1_001, 2)).toEqual(expected);
  });

  it('is coloured again on all its lines after an edit', async () => {
    const editor = await open(`${FILLER}\n${FORM}`);
    const typeOf = () => drawnRows(editor, 1_001, 2)[1].find((run) => run.includes('typeof'));
    expect(typeOf()).toContain('keyword.operator.unary');
    editor.getBuffer().insert([1_001, 3], 'x');
    await settled(editor);
    expect(typeOf()).not.toContain('source.js');
  });

  for (let seed = 1; seed <= SEEDS; seed++) {
    it(`has the scopes that a layer gives, seed ${seed}`, async () => {
      const random = seeded(seed);
      const inside = (text) => damaged(random, text, random.below(4)).replace(/["\\]/g, '');
      const forms = Array.from({ length: 25 }, () => [
        `(js* "${inside("var a = ~{} ? `x${1}` : /y/g;\n f(a.b, 'c') // ~{}")}")`,
        `#"${inside('^(?<n>a|[b-d&&[^c]]){2,}(?=e).*$')}"`,
      ]);
      const text = `${TOUR}\n${forms.flat().join('\n')}\n`;
      const layered = await open(text);
      const rows = layered.getLastBufferRow();
      const editor = await open(`${FILLER}\n${text}`);
      expect([drawnRows(editor, 1_001, rows), injectedLanguages(editor)]).toEqual([
        drawnRows(layered, 0, rows),
        [],
      ]);
    });
  }
});
