// What the jobs do with an editor, inside a worker.
const { median } = require('./statistics');

const PAGE = 60;
const PAGES = 30;

const nextTurn = () => new Promise((resolve) => setImmediate(resolve));

async function timed(action) {
  const start = performance.now();
  await action();
  return performance.now() - start;
}

async function medianOf(count, action, undo = () => {}) {
  const times = [];
  for (let index = 0; index < count; index++) {
    times.push(await timed(action));
    await undo();
  }
  return median(times);
}

/** All that the editor does to show a page, short of painting it: parse, highlight, and find folds for the gutter. */
async function draw(editor, firstRow) {
  const mode = editor.getBuffer().getLanguageMode();
  const end = Math.min(firstRow + PAGE, editor.getLineCount());
  await mode.ready;
  await mode.atTransactionEnd?.();
  while (mode.firstInvalidRow?.() < end) mode.tokenizeNextChunk();
  editor.displayLayer.getScreenLines(firstRow, end);
  for (let row = firstRow; row < end; row++) editor.isFoldableAtBufferRow(row);
}

async function open(file) {
  const editor = await atom.workspace.open(file);
  await draw(editor, 0);
  return editor;
}

async function scroll(editor) {
  const stride = Math.max(PAGE, Math.floor(editor.getLineCount() / (PAGES + 1)));
  for (let page = 1; page <= PAGES && page * stride < editor.getLineCount(); page++)
    await draw(editor, page * stride);
}

/** In a name or a keyword of an indented line, half way down. */
function placeCursor(editor) {
  editor.scanInBufferRange(
    /^ +[({[]+:?[a-z]/,
    [
      [editor.getLineCount() >> 1, 0],
      [Infinity, 0],
    ],
    ({ range }) => editor.setCursorBufferPosition(range.end),
  );
  return Math.max(0, editor.getCursorBufferPosition().row - PAGE / 2);
}

const commandsFor = (editor, top) => async (command) => {
  atom.commands.dispatch(editor.getElement(), command);
  await draw(editor, top);
};

module.exports = { PAGE, nextTurn, timed, medianOf, draw, open, scroll, placeCursor, commandsFor };
