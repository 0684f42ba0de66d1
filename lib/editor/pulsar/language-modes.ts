// Each buffer has a language mode, which holds its trees. Pulsar makes a new one whenever the grammar changes.
import { CompositeDisposable, Disposable } from 'atom';
import { isOwnClojure, openBuffers } from '../grammars';
import { override } from './override';
import { modeOf, registry, type Grammar, type LanguageMode } from './types';

const FEATURE = 'indentation and the refreshing of injections';

/** Calls back before each Clojure mode first parses, and disposes of the result with the mode. */
export function observeModes(callback: (mode: LanguageMode, grammar: Grammar) => Disposable): Disposable {
  const attached = new Set<Disposable>();

  function attach(mode: LanguageMode): LanguageMode {
    if (!isOwnClojure(mode.grammar)) return mode;
    const subscriptions = new CompositeDisposable(
      callback(mode, mode.grammar),
      new Disposable(() => attached.delete(subscriptions)),
      override(FEATURE, mode, 'destroy', (destroy) => () => {
        subscriptions.dispose();
        destroy();
      }),
    );
    attached.add(subscriptions);
    return mode;
  }

  for (const buffer of openBuffers()) attach(modeOf(buffer));
  return new CompositeDisposable(
    override(
      FEATURE,
      registry(),
      'languageModeForGrammarAndBuffer',
      (create) => (grammar, buffer) => attach(create(grammar, buffer)),
    ),
    new Disposable(() => {
      for (const subscriptions of attached) subscriptions.dispose();
    }),
  );
}
