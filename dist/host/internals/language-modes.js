"use strict";
Object.defineProperty(exports, "__esModule", { value: true });
exports.observeModes = observeModes;
const atom_1 = require("atom");
const limits_1 = require("../../limits");
const grammars_1 = require("../grammars");
const notices_1 = require("../notices");
const override_1 = require("./override");
const ownership_1 = require("./ownership");
const plain_text_1 = require("./plain-text");
const types_1 = require("./types");
const FEATURE = 'indentation and the refreshing of injections';
function finishOff(mode) {
    if (!('ready' in mode) || mode.tokenized)
        return;
    const isInUse = () => mode.buffer.isAlive() && (0, types_1.modeOf)(mode.buffer) === mode;
    (0, override_1.override)(plain_text_1.LARGE_FILES, mode, 'getOrCreateParserForLanguage', (getParser) => (language) => {
        if (!isInUse())
            mode.rootLanguageLayer?.destroy?.();
        return getParser(language);
    });
    void mode.ready.catch(() => undefined).then(() => isInUse() || mode.destroy());
}
const layersBelow = (layer) => [...(layer?.childLayerMarkers ?? [])].flatMap(({ languageLayer }) => [
    languageLayer,
    ...layersBelow(languageLayer),
]);
function destroyInjectedLayers(mode) {
    for (const layer of layersBelow(mode.rootLanguageLayer))
        layer.destroy?.();
}
const mustWait = (grammar, buffer) => (0, ownership_1.isBundled)(grammar) && buffer.getLength() > limits_1.LIMITS.wholeTree;
function observeModes(callback) {
    const subscriptions = new atom_1.CompositeDisposable(new atom_1.Disposable(notices_1.forgetMissingApis));
    function whileInUse(mode, ...watchers) {
        const { buffer } = mode;
        const all = new atom_1.CompositeDisposable(...watchers);
        const end = () => {
            all.dispose();
            subscriptions.remove(all);
            destroyInjectedLayers(mode);
            finishOff(mode);
        };
        all.add(buffer.onDidDestroy(end), buffer.onDidChangeLanguageMode(() => (0, types_1.modeOf)(buffer) !== mode && end()));
        subscriptions.add(all);
    }
    function attach(mode, grammar) {
        const { buffer } = mode;
        const largest = (0, plain_text_1.largestFor)(mode);
        const isTooLarge = () => grammars_1.ownModes.has(mode) && buffer.getLength() > largest;
        const renewIfTooLarge = () => isTooLarge() && (0, plain_text_1.renewMode)(buffer, grammar);
        grammars_1.ownModes.add(mode);
        whileInUse(mode, callback(mode, grammar), new atom_1.Disposable(() => grammars_1.ownModes.delete(mode)), buffer.onDidChange(() => void (isTooLarge() && mode.atTransactionEnd().then(renewIfTooLarge))));
        return mode;
    }
    function standIn(plain, grammar, largest) {
        const { buffer } = plain;
        if (largest === limits_1.LIMITS.fileSize)
            (0, notices_1.noteLimit)(buffer, 'fileSize');
        whileInUse(plain, buffer.onDidChange(() => buffer.getLength() <= largest && (0, plain_text_1.renewMode)(buffer, grammar)));
        return plain;
    }
    subscriptions.add((0, override_1.override)(FEATURE, (0, types_1.registry)(), 'languageModeForGrammarAndBuffer', (create) => (grammar, buffer) => {
        const { nullGrammar } = (0, types_1.registry)();
        if ((0, ownership_1.isBundled)((0, types_1.modeOf)(buffer).grammar))
            finishOff((0, types_1.modeOf)(buffer));
        if (mustWait(grammar, buffer))
            return create(nullGrammar, buffer);
        const mode = create(grammar, buffer);
        if (!(0, grammars_1.isOwnClojure)(grammar) || !buffer.isAlive())
            return mode;
        const largest = (0, plain_text_1.largestFor)(mode);
        if (buffer.getLength() <= largest)
            return attach(mode, grammar);
        finishOff(mode);
        return standIn(create(nullGrammar, buffer), grammar, largest);
    }));
    for (const buffer of (0, grammars_1.openBuffers)()) {
        const mode = (0, types_1.modeOf)(buffer);
        if (mustWait(mode.grammar, buffer))
            (0, plain_text_1.makePlain)(buffer);
        else if (!(0, grammars_1.isOwnClojure)(mode.grammar))
            continue;
        else if (buffer.getLength() > (0, plain_text_1.largestFor)(mode))
            (0, plain_text_1.renewMode)(buffer, mode.grammar);
        else
            attach(mode, mode.grammar);
    }
    return subscriptions;
}
