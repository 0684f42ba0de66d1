// Each buffer has a language mode, which holds its trees. Pulsar makes a new one whenever the grammar changes.
import { CompositeDisposable, Disposable, type TextBuffer } from 'atom';
import { LIMITS } from '../../limits';
import { isOwnClojure, openBuffers, ownModes } from '../grammars';
import { forgetMissingApis, noteLimit } from '../notices';
import { override } from './override';
import { isBundled } from './ownership';
import { LARGE_FILES, largestFor, makePlain, renewMode } from './plain-text';
import { modeOf, registry, type Grammar, type LanguageMode, type Layer } from './types';

const FEATURE = 'indentation and the refreshing of injections';

/** A mode that is replaced while its parser loads would go on to make a layer, and parse the whole text. */
function finishOff(mode: LanguageMode): void {
  if (!('ready' in mode) || mode.tokenized) return;
  const isInUse = () => mode.buffer.isAlive() && modeOf(mode.buffer) === mode;
  override(LARGE_FILES, mode, 'getOrCreateParserForLanguage', (getParser) => (language) => {
    if (!isInUse()) mode.rootLanguageLayer?.destroy?.();
    return getParser(language);
  });
  void mode.ready.catch(() => undefined).then(() => isInUse() || mode.destroy());
}

const layersBelow = (layer: Layer | null): Layer[] =>
  [...(layer?.childLayerMarkers ?? [])].flatMap(({ languageLayer }) => [
    languageLayer,
    ...layersBelow(languageLayer),
  ]);

/** A closing buffer destroys its markers first, and then the mode cannot find its layers to free their trees. */
function destroyInjectedLayers(mode: LanguageMode): void {
  for (const layer of layersBelow(mode.rootLanguageLayer)) layer.destroy?.();
}

/** The bundled grammar would freeze the window on it, in the moment before this package's takes over. */
const mustWait = (grammar: Grammar | undefined, buffer: TextBuffer): boolean =>
  isBundled(grammar) && buffer.getLength() > LIMITS.wholeTree;

/** Calls back before each Clojure mode first parses, and disposes of the result with the mode. */
export function observeModes(callback: (mode: LanguageMode, grammar: Grammar) => Disposable): Disposable {
  const subscriptions = new CompositeDisposable(new Disposable(forgetMissingApis));

  /** Keeps `watchers` until the buffer closes or has another mode. */
  function whileInUse(mode: LanguageMode, ...watchers: Disposable[]): void {
    const { buffer } = mode;
    const all = new CompositeDisposable(...watchers);
    const end = () => {
      all.dispose();
      subscriptions.remove(all);
      destroyInjectedLayers(mode);
      finishOff(mode);
    };
    all.add(
      buffer.onDidDestroy(end),
      buffer.onDidChangeLanguageMode(() => modeOf(buffer) !== mode && end()),
    );
    subscriptions.add(all);
  }

  function attach(mode: LanguageMode, grammar: Grammar): LanguageMode {
    const { buffer } = mode;
    const largest = largestFor(mode);
    const isTooLarge = () => ownModes.has(mode) && buffer.getLength() > largest;
    const renewIfTooLarge = () => isTooLarge() && renewMode(buffer, grammar);
    ownModes.add(mode);
    whileInUse(
      mode,
      callback(mode, grammar),
      new Disposable(() => ownModes.delete(mode)),
      // A paste still has work to do with this mode once its transaction has ended.
      buffer.onDidChange(() => void (isTooLarge() && mode.atTransactionEnd().then(renewIfTooLarge))),
    );
    return mode;
  }

  function standIn(plain: LanguageMode, grammar: Grammar, largest: number): LanguageMode {
    const { buffer } = plain;
    if (largest === LIMITS.fileSize) noteLimit(buffer, 'fileSize');
    whileInUse(
      plain,
      buffer.onDidChange(() => buffer.getLength() <= largest && renewMode(buffer, grammar)),
    );
    return plain;
  }

  subscriptions.add(
    override(FEATURE, registry(), 'languageModeForGrammarAndBuffer', (create) => (grammar, buffer) => {
      const { nullGrammar } = registry();
      if (isBundled(modeOf(buffer).grammar)) finishOff(modeOf(buffer));
      if (mustWait(grammar, buffer)) return create(nullGrammar, buffer);
      const mode = create(grammar, buffer);
      // Pulsar goes on giving modes to a closed buffer whose language was once set by hand.
      if (!isOwnClojure(grammar) || !buffer.isAlive()) return mode;
      const largest = largestFor(mode);
      if (buffer.getLength() <= largest) return attach(mode, grammar);
      finishOff(mode);
      return standIn(create(nullGrammar, buffer), grammar, largest);
    }),
  );
  for (const buffer of openBuffers()) {
    const mode = modeOf(buffer);
    if (mustWait(mode.grammar, buffer)) makePlain(buffer);
    else if (!isOwnClojure(mode.grammar)) continue;
    else if (buffer.getLength() > largestFor(mode)) renewMode(buffer, mode.grammar);
    else attach(mode, mode.grammar);
  }
  return subscriptions;
}
