// Each buffer has a language mode, which holds its trees. Pulsar makes a new one whenever the grammar changes.
import { CompositeDisposable, Disposable } from 'atom';
import { isOwnClojure, openBuffers, ownModes } from '../grammars';
import { override } from './override';
import { modeOf, registry, type Grammar, type LanguageMode, type Layer } from './types';

const FEATURE = 'indentation and the refreshing of injections';

/** A mode that is destroyed while its parser loads goes on to make a layer, or fails for want of one. */
function finishOff(mode: LanguageMode): void {
  if (!('ready' in mode) || mode.tokenized) return;
  const isInUse = () => mode.buffer.isAlive() && modeOf(mode.buffer) === mode;
  void mode.ready.catch(() => undefined).then(() => isInUse() || mode.destroy());
}

const layersBelow = (layer: Layer | null): Layer[] =>
  [...(layer?.childLayerMarkers ?? [])].flatMap(({ languageLayer }) => [
    languageLayer,
    ...layersBelow(languageLayer),
  ]);

/** A closing buffer destroys its markers first, and then the mode cannot find its layers to free their trees. */
function destroyInjectedLayers(mode: LanguageMode): void {
  // With the markers gone, each layer also skips a search through all the others.
  mode.injectionsMarkerLayer?.destroy();
  for (const layer of layersBelow(mode.rootLanguageLayer)) layer.destroy();
}

/** Calls back before each Clojure mode first parses, and disposes of the result with the mode. */
export function observeModes(callback: (mode: LanguageMode, grammar: Grammar) => Disposable): Disposable {
  const attached = new Set<Disposable>();

  function attach(mode: LanguageMode): LanguageMode {
    // Pulsar goes on giving modes to a closed buffer whose language was once set by hand.
    if (!isOwnClojure(mode.grammar) || !mode.buffer.isAlive()) return mode;
    const subscriptions = new CompositeDisposable(
      callback(mode, mode.grammar),
      new Disposable(() => {
        attached.delete(subscriptions);
        ownModes.delete(mode);
      }),
      override(FEATURE, mode, 'destroy', (destroy) => () => {
        subscriptions.dispose();
        destroyInjectedLayers(mode);
        destroy();
        finishOff(mode);
      }),
    );
    attached.add(subscriptions);
    ownModes.add(mode);
    return mode;
  }

  for (const buffer of openBuffers()) attach(modeOf(buffer));
  return new CompositeDisposable(
    override(FEATURE, registry(), 'languageModeForGrammarAndBuffer', (create) => (grammar, buffer) => {
      if (isOwnClojure(grammar)) finishOff(modeOf(buffer));
      return attach(create(grammar, buffer));
    }),
    new Disposable(() => {
      for (const subscriptions of attached) subscriptions.dispose();
    }),
  );
}
