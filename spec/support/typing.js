// Tables of keys and commands for the editor tier.
const { literalAt } = require('../../dist/syntax/survey');
const { dispatch, markedText, open, pause, settled } = require('./editor');
const { Keyboard } = require('./keyboard');

/** An action is a command, `paste:` and what is pasted, or text to type. */
function perform(editor, action) {
  if (action.startsWith('paste:')) {
    atom.clipboard.write(action.slice('paste:'.length));
    dispatch(editor, 'core:paste');
  } else if (/^[a-z-]+:[a-z-]+$/.test(action)) dispatch(editor, action);
  else new Keyboard(editor).type(action);
}

/** Rows of marked text, one or more actions, and the marked text after them. */
function itGives(rows) {
  for (const [before, ...actions] of rows) {
    const wanted = actions.pop();
    it(`${actions.map((action) => JSON.stringify(action)).join(', ')} at ${JSON.stringify(before)}`, async () => {
      const editor = await open(before);
      for (const action of actions) perform(editor, action);
      expect(markedText(await settled(editor))).toBe(wanted);
    });
  }
}

/**
 * Types a text as a person would: every character but the indentation, which is left to Enter. Inside a string, where
 * only the author knows it, the indentation is mended by hand.
 */
async function typeOut(editor, text) {
  const keyboard = new Keyboard(editor);
  let offset = 0;
  for (const line of text.split('\n')) {
    const [indentation] = /^[ \t]*/.exec(line);
    if (offset > 0) keyboard.type('\n');
    const { row, column } = editor.getCursorBufferPosition();
    if (
      literalAt(text, offset)?.kind === 'string' &&
      editor.lineTextForBufferRow(row).slice(0, column) !== indentation
    )
      editor.setTextInBufferRange(
        [
          [row, 0],
          [row, column],
        ],
        indentation,
      );
    keyboard.type(line.slice(indentation.length));
    offset += line.length + 1;
    await pause();
  }
}

module.exports = { perform, itGives, typeOut };
