"use strict";
Object.defineProperty(exports, "__esModule", { value: true });
exports.LanguageServerSupport = void 0;
const atom_1 = require("atom");
const commands_1 = require("../host/commands");
const grammars_1 = require("../host/grammars");
const lazy_1 = require("../lazy");
const providers_1 = require("./providers");
const REFACTORINGS = {
    'clean-ns': 'clean-ns',
    'add-missing-require': 'add-missing-libspec',
    'thread-first': 'thread-first',
    'thread-first-all': 'thread-first-all',
    'thread-last': 'thread-last',
    'thread-last-all': 'thread-last-all',
    unwind: 'unwind-thread',
    'unwind-all': 'unwind-all',
};
class LanguageServerSupport {
    consumed = {};
    servers = new lazy_1.Lazy(() => new (require('./servers').Servers)(this.consumed, () => require('./session').Session));
    providers = (0, providers_1.providers)(async (editor, request) => (await this.servers.made?.ask(editor, request)) ?? null);
    subscriptions;
    constructor() {
        const command = (run) => (event) => run(this.servers.get(), (0, commands_1.editorOf)(event));
        const refactorings = Object.entries(REFACTORINGS).map(([name, theirs]) => [`clojure:${name}`, command((servers, editor) => servers.refactor(editor, theirs))]);
        this.subscriptions = new atom_1.CompositeDisposable((0, grammars_1.observeEditors)((editor) => editor.observeGrammar(({ scopeName }) => scopeName.startsWith(grammars_1.CLOJURE) && this.servers.get())), atom.commands.add(commands_1.CLOJURE_EDITOR, {
            ...Object.fromEntries(refactorings),
            'clojure:restart-language-server': command((servers, editor) => servers.restart(editor)),
            'clojure:show-language-server-log': command((servers, editor) => servers.showLog(editor)),
            'clojure:change-language-server-consent': command((servers, editor) => servers.changeConsent(editor)),
        }));
    }
    consume(name, service) {
        const isNew = this.consumed[name] !== service;
        this.consumed[name] = service;
        if (isNew && name === 'registerLinter')
            this.servers.made?.attachLinter();
        return new atom_1.Disposable(() => delete this.consumed[name]);
    }
    async dispose() {
        this.subscriptions.dispose();
        await this.servers.made?.dispose();
    }
}
exports.LanguageServerSupport = LanguageServerSupport;
