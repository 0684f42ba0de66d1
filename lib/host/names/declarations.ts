// Go to Declaration within the file. symbols-view asks for this at activation, so it loads no feature's code.
import type { Range, TextEditor } from 'atom';
import type { Names } from '.';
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
  function getSymbols({ type, editor, range }: Request) {
    if (type !== 'project-find' || !editor) return [];
    const found = names()?.declarationsAt(editor, range?.start ?? editor.getCursorBufferPosition()) ?? [];
    const path = editor.getPath();
    return found.map((name) => ({
      name: editor.getTextInBufferRange(name),
      position: name.start,
      range: name,
      path,
    }));
  }
  return {
    name: 'Clojure',
    packageName: PACKAGE_NAME,
    isExclusive: true,
    canProvideSymbols: (request: Request) => getSymbols(request).length > 0 && SCORE,
    getSymbols,
  };
}
