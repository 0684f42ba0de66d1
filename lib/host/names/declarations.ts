// Go to Declaration within the file. symbols-view asks for this at activation, so it loads no feature's code.
import type { Range, TextEditor } from 'atom';
import type { Names } from '.';
import { LIMITS } from '../../limits';
import { usesOwnGrammar } from '../grammars';
import { PACKAGE_NAME } from '../notices';

interface Request {
  type: string;
  editor?: TextEditor;
  /** Given for a click on a word. Otherwise the cursor is meant. */
  range?: Range;
}

/** Only the best of the exclusive providers is asked. This is over the 0.99 of ctags, and under a server's 1. */
const SCORE = 0.995;

/** `names` has none to give until a Clojure file has been opened. */
export function declarationProvider(names: () => Names | undefined) {
  function getSymbols({ editor, range }: Request) {
    if (!editor) return [];
    const found = names()?.declarationsAt(editor, range?.start ?? editor.getCursorBufferPosition()) ?? [];
    const path = editor.getPath();
    return found.map((name) => ({
      name: editor.getTextInBufferRange(name),
      position: name.start,
      range: name,
      path,
    }));
  }

  function mayAnswer(request: Request): boolean {
    const { type, editor } = request;
    if (type !== 'project-find' || !editor || !usesOwnGrammar(editor)) return false;
    // Looking through a very large file may end in a notice, which is not wanted if a server is about to answer.
    return editor.getBuffer().getLength() > LIMITS.wholeTree || getSymbols(request).length > 0;
  }

  return {
    name: 'Clojure',
    packageName: PACKAGE_NAME,
    isExclusive: true,
    canProvideSymbols: (request: Request) => mayAnswer(request) && SCORE,
    getSymbols,
  };
}
