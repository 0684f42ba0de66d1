// Whether a command costs more in a long file than in a short one.
const { PAGE, commandsFor, draw, medianOf, nextTurn, open, timed } = require('../editor');
const { fileWith, inFreshWorker, interleave } = require('../harness');
const { code } = require('../inputs');
const { printHeading, printRow } = require('../report');
const { median, medianRatio } = require('../statistics');

const jobs = {
  /** In the last form of the file. */
  async edit(file) {
    const editor = await open(file);
    const top = editor.getLineCount() - PAGE;
    const run = commandsFor(editor, top);
    const reset = async () => {
      editor.undo();
      editor.backwardsScanInBufferRange(/\(:total/, editor.getBuffer().getRange(), ({ range }) =>
        editor.setCursorBufferPosition(range.end),
      );
      await draw(editor, top).then(nextTurn);
    };
    await reset();
    const result = {
      keystroke: await medianOf(21, () => (editor.insertText('x'), draw(editor, top)), reset),
      enter: await medianOf(21, () => run('editor:newline'), reset),
      slurp: await medianOf(21, () => run('clojure:slurp-forward'), reset),
    };
    editor.setText(editor.getText().replace(/^ +/gm, ''));
    await draw(editor, top);
    editor.selectAll();
    result['re-indent'] = await timed(() => run('editor:auto-indent'));
    editor.destroy();
    return result;
  },
};

async function run() {
  const files = { short: fileWith('short.cljs', code(1_300)), long: fileWith('long.cljs', code(13_000)) };
  const results = await inFreshWorker('ours', async ({ ask }) => {
    await ask('edit', files.short);
    return interleave(3, Object.keys(files), (size) => ask('edit', files[size]));
  });
  printHeading('Command', '1,300 lines (ms)', '13,000 lines (ms)', 'Ratio');
  for (const measure of Object.keys(results.short[0])) {
    const [short, long] = Object.values(results).map((rounds) => rounds.map((result) => result[measure]));
    printRow(measure, median(short), median(long), medianRatio(long, short));
  }
}

module.exports = { run, jobs };
