"use strict";
Object.defineProperty(exports, "__esModule", { value: true });
exports.observeModes = observeModes;
const atom_1 = require("atom");
const grammars_1 = require("../grammars");
const override_1 = require("./override");
const types_1 = require("./types");
const FEATURE = 'indentation and the refreshing of injections';
function finishOff(mode) {
    if (!('ready' in mode) || mode.tokenized)
        return;
    const isInUse = () => mode.buffer.isAlive() && (0, types_1.modeOf)(mode.buffer) === mode;
    void mode.ready.catch(() => undefined).then(() => isInUse() || mode.destroy());
}
const layersBelow = (layer) => [...(layer?.childLayerMarkers ?? [])].flatMap(({ languageLayer }) => [
    languageLayer,
    ...layersBelow(languageLayer),
]);
function destroyInjectedLayers(mode) {
    mode.injectionsMarkerLayer?.destroy();
    for (const layer of layersBelow(mode.rootLanguageLayer))
        layer.destroy();
}
function observeModes(callback) {
    const attached = new Set();
    function attach(mode) {
        if (!(0, grammars_1.isOwnClojure)(mode.grammar) || !mode.buffer.isAlive())
            return mode;
        const subscriptions = new atom_1.CompositeDisposable(callback(mode, mode.grammar), new atom_1.Disposable(() => {
            attached.delete(subscriptions);
            grammars_1.ownModes.delete(mode);
        }), (0, override_1.override)(FEATURE, mode, 'destroy', (destroy) => () => {
            subscriptions.dispose();
            destroyInjectedLayers(mode);
            destroy();
            finishOff(mode);
        }));
        attached.add(subscriptions);
        grammars_1.ownModes.add(mode);
        return mode;
    }
    for (const buffer of (0, grammars_1.openBuffers)())
        attach((0, types_1.modeOf)(buffer));
    return new atom_1.CompositeDisposable((0, override_1.override)(FEATURE, (0, types_1.registry)(), 'languageModeForGrammarAndBuffer', (create) => (grammar, buffer) => {
        if ((0, grammars_1.isOwnClojure)(grammar))
            finishOff((0, types_1.modeOf)(buffer));
        return attach(create(grammar, buffer));
    }), new atom_1.Disposable(() => {
        for (const subscriptions of attached)
            subscriptions.dispose();
    }));
}
