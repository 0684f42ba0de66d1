"use strict";
Object.defineProperty(exports, "__esModule", { value: true });
exports.consumeTodoInjection = exports.consumeHyperlinkInjection = void 0;
exports.activate = activate;
exports.deactivate = deactivate;
const atom_1 = require("atom");
const commands_1 = require("./editor/commands");
const grammars_1 = require("./editor/grammars");
const language_modes_1 = require("./editor/pulsar/language-modes");
const ownership_1 = require("./editor/pulsar/ownership");
const queries_1 = require("./editor/pulsar/queries");
const settings_1 = require("./editor/settings");
const lazy_1 = require("./lazy");
const proseServices = new Map();
let features;
let subscriptions;
function activate() {
    const lazy = new lazy_1.Lazy(() => new (require('./editor/features').Features)(proseServices));
    features = lazy;
    const hooks = new atom_1.CompositeDisposable((0, settings_1.inheritBundledSettings)(), (0, grammars_1.observeOwnGrammars)((grammar) => new atom_1.CompositeDisposable((0, queries_1.shareQuerySubscription)(grammar), (0, queries_1.refineQueries)(grammar, (type, captures) => lazy.get().highlighter.refine(grammar, type, captures)))), (0, language_modes_1.observeModes)((mode, grammar) => lazy.get().attachToMode(mode, grammar)), (0, commands_1.registerCommands)(lazy.get));
    subscriptions = new atom_1.CompositeDisposable(new ownership_1.Ownership(), hooks, new atom_1.Disposable(() => lazy.made?.dispose()));
}
function deactivate() {
    subscriptions?.dispose();
    subscriptions = features = undefined;
}
function consumeProse(language, service) {
    proseServices.set(language, service);
    features?.made?.highlighter.reload();
    return new atom_1.Disposable(() => proseServices.delete(language));
}
const consumeHyperlinkInjection = (service) => consumeProse('hyperlink', service);
exports.consumeHyperlinkInjection = consumeHyperlinkInjection;
const consumeTodoInjection = (service) => consumeProse('todo', service);
exports.consumeTodoInjection = consumeTodoInjection;
