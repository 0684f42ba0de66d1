"use strict";
Object.defineProperty(exports, "__esModule", { value: true });
exports.onDidChangeSettings = exports.setting = void 0;
exports.inheritBundledSettings = inheritBundledSettings;
const atom_1 = require("atom");
const grammars_1 = require("./grammars");
const notices_1 = require("./notices");
const keyPath = (key) => `${notices_1.PACKAGE_NAME}.${key}`;
const setting = (key, scope = grammars_1.CLOJURE) => atom.config.get(keyPath(key), { scope: [scope] });
exports.setting = setting;
const onDidChangeSettings = (keys, callback) => new atom_1.CompositeDisposable(...keys.map((key) => atom.config.onDidChange(keyPath(key), { scope: [grammars_1.CLOJURE] }, callback)));
exports.onDidChangeSettings = onDidChangeSettings;
const INHERITED = [
    ['dimDiscards', 'language-clojure.dismissTag'],
    ['dimRichComments', 'language-clojure.commentTag'],
    ['markDeprecations', 'language-clojure.markDeprecations'],
];
function inheritBundledSettings() {
    const config = atom.config;
    const subscriptions = INHERITED.map(([own, bundled]) => atom.config.observe(bundled, { scope: [grammars_1.CLOJURE] }, (value) => {
        const inherited = typeof value === 'boolean' ? value : config.getSchema(keyPath(own))?.default;
        const current = atom.config.get(keyPath(own), {
            excludeSources: [atom.config.getUserConfigPath()],
        });
        if (inherited !== current)
            config.setDefaults?.(keyPath(own), inherited);
    }));
    return new atom_1.CompositeDisposable(...subscriptions);
}
