// The formatter against cljfmt on a warm JVM, and whether its commands cost more in a long file than they must.
const { askClojure } = require('../../checks/files');
const { loadFormatter } = require('../../checks/formatter');
const { PAGE, commandsFor, draw, medianOf, nextTurn, open } = require('../editor');
const { fileWith, inFreshWorker, interleave } = require('../harness');
const { code, inputs } = require('../inputs');
const { printHeading, printRow, target } = require('../report');
const { median, medianRatio } = require('../statistics');

const unindented = (text) => text.replace(/^ +/gm, '');

const jobs = {
  /** With the cursor in the last form. Each time takes in writing the edits, parsing them and building the page. */
  async format(file, command, repeats) {
    const editor = await open(file);
    const top = editor.getLineCount() - PAGE;
    const run = commandsFor(editor, top);
    const text = editor.getText();
    editor.setCursorBufferPosition([editor.getLineCount() - 6, 0]);
    const reset = async () => {
      if (editor.getText() === text) throw new Error(`${command} changed nothing`);
      editor.undo();
      await draw(editor, top).then(nextTurn);
    };
    await run(command).then(reset);
    const time = await medianOf(repeats, () => run(command), reset);
    editor.destroy();
    return time;
  },
};

/** The best of the last three of six runs in one JVM. */
const TIME_CLJFMT = `(fn [text]
  (let [run #(let [start (System/nanoTime)] (cljfmt.core/reformat-string text) (- (System/nanoTime) start))]
    (str (/ (apply min (drop 3 (repeatedly 6 run))) 1e6))))`;

async function againstCljfmt({ ask }) {
  const { text } = inputs().find(({ name }) => name === 'core.cljs') ?? {};
  const theirs = text && process.env.CLASSPATH && Number(askClojure("'cljfmt.core", TIME_CLJFMT, [text]));
  if (!theirs) return console.log('\nWithout core.cljs, and cljfmt on the CLASSPATH, cljfmt is left out.');
  const { format } = await loadFormatter();
  const ours = {
    'text to text': await medianOf(5, () => format(text, '{}')),
    'in the editor': await ask('format', fileWith('core.cljs', text), 'clojure:format-file', 3),
  };
  printHeading('core.cljs', 'Ours (ms)', 'cljfmt (ms)', 'cljfmt ÷ ours');
  for (const [name, time] of Object.entries(ours)) {
    printRow(name, time, theirs, theirs / time);
    target(`Formatting core.cljs ${name}: cljfmt ÷ ours`, theirs / time, { atLeast: 1 });
  }
}

async function growth({ ask }) {
  const files = {
    short: fileWith('short.cljs', unindented(code(1_300))),
    long: fileWith('long.cljs', unindented(code(13_000))),
  };
  printHeading('Command', '1,300 lines (ms)', '13,000 lines (ms)', 'Ratio');
  for (const [command, repeats, atMost] of [
    ['format-file', 1, 13],
    ['format-form', 15, 2],
  ]) {
    const { short, long } = await interleave(3, Object.keys(files), (size) =>
      ask('format', files[size], `clojure:${command}`, repeats),
    );
    printRow(command, median(short), median(long), medianRatio(long, short));
    target(`${command} in ten times the lines`, medianRatio(long, short), { atMost });
  }
}

const run = () =>
  inFreshWorker('ours', async (worker) => {
    await growth(worker);
    await againstCljfmt(worker);
  });

module.exports = { run, jobs };
