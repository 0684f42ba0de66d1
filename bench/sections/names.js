// What locals and rainbow brackets add to scrolling and to a keystroke.
const { draw, keystroke, open, placeCursor, scroll, timed } = require('../editor');
const { fileWith, inFreshWorker, interleave } = require('../harness');
const { code, inputs } = require('../inputs');
const { printHeading, printRow, target } = require('../report');
const { median, medianRatio } = require('../statistics');

// In the generated files the usual place is a parameter's name, and each keystroke there recolours four more lines.
const PLACES = { keystroke: undefined, 'keystroke in an argument': /^ +\([a-z-]+ [a-z]/ };

const jobs = {
  async withNames(file, isOn) {
    for (const key of ['highlightLocals', 'rainbowBrackets'])
      atom.config.set(`language-clojure-treesitter.${key}`, isOn);
    const editor = await open(file);
    const result = { scroll: await timed(() => scroll(editor)) };
    for (const [name, place] of Object.entries(PLACES)) {
      const top = placeCursor(editor, place);
      await draw(editor, top);
      result[name] = await keystroke(editor, top, 'x', 31);
    }
    editor.destroy();
    return result;
  },
};

async function run() {
  const files = [
    ...inputs(['core.cljs', 'core.cljc']),
    { name: 'bindings.cljs', text: code(3_000) },
    { name: 'one-form.cljs', text: `(let [state {}]\n${code(3_000)})` },
  ];
  printHeading('Input', 'Measure', 'Both off (ms)', 'Both on (ms)', 'Ratio');
  await inFreshWorker('ours', async ({ ask }) => {
    for (const { name, text } of files) {
      const file = fileWith(name, text);
      await ask('withNames', file, true);
      const results = await interleave(9, ['off', 'on'], (state) => ask('withNames', file, state === 'on'));
      for (const measure of ['scroll', ...Object.keys(PLACES)]) {
        const [off, on] = Object.values(results).map((rounds) => rounds.map((result) => result[measure]));
        printRow(name, measure, median(off), median(on), medianRatio(on, off));
        target(`${name}, ${measure}: with locals and rainbow brackets ÷ without`, medianRatio(on, off), {
          atMost: 1.25,
        });
      }
    }
  });
}

module.exports = { run, jobs };
