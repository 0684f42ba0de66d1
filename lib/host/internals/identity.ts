// Other packages and users' keymaps know Clojure editors by what the bundled package reports, so these report the same.
import { Disposable } from 'atom';
import type { Feature } from '../feature';
import { CLOJURE, EDN, grammarsOf } from '../grammars';
import { PACKAGE_NAME } from '../notices';
import { override } from './override';
import { modeOf, registry, type Grammar, type LanguageMode } from './types';

type Reporting = LanguageMode & { getGrammar(): Grammar };

/** `onDidChangeGrammar` hands over the mode's own grammar, so for that one event the mode has another. */
function announceAs(mode: LanguageMode, announced: Grammar): void {
  const { grammar } = mode;
  const restore = () => {
    mode.grammar = grammar;
    lastListener.dispose();
  };
  const lastListener = mode.buffer.onDidChangeLanguageMode(restore);
  queueMicrotask(restore);
  mode.grammar = announced;
}

export const identity: Feature = {
  /** An `.edn` file has the grammar named Clojure, unless the user chose EDN. Its text keeps the EDN scopes. */
  attachToMode(mode, grammar) {
    const clojure = grammarsOf(atom.packages.getLoadedPackage(PACKAGE_NAME)).find(
      ({ scopeName }) => scopeName === CLOJURE,
    );
    if (grammar.scopeName !== EDN || !clojure) return new Disposable();
    const reported = () => (registry().getAssignedLanguageId(mode.buffer) === EDN ? grammar : clojure);
    if (modeOf(mode.buffer) !== mode) announceAs(mode, reported());
    return override('the name Clojure for .edn files', mode as Reporting, 'getGrammar', () => reported);
  },

  attachToEditor() {
    atom.packages.triggerActivationHook('language-clojure:grammar-used');
    return new Disposable();
  },
};
