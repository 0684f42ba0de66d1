"use strict";
Object.defineProperty(exports, "__esModule", { value: true });
exports.providers = providers;
const grammars_1 = require("../host/grammars");
const notices_1 = require("../host/notices");
const jar_uri_1 = require("./jar-uri");
const identity = {
    name: 'clojure-lsp',
    packageName: notices_1.PACKAGE_NAME,
    priority: 1,
    grammarScopes: [grammars_1.CLOJURE, grammars_1.EDN],
};
function providers(askOrFail) {
    const ask = (editor, request) => askOrFail(editor, request).catch(() => null);
    let completing;
    return {
        autocomplete: {
            selector: `.${grammars_1.CLOJURE}`,
            disableForSelector: `.${grammars_1.CLOJURE} .comment.line, .${grammars_1.CLOJURE} .string`,
            inclusionPriority: 1,
            suggestionPriority: 2,
            getSuggestions: async (request) => {
                completing = request.editor;
                return (await ask(request.editor, (client) => client.complete(request))) ?? [];
            },
            getSuggestionDetailsOnSelect: (suggestion) => completing ? ask(completing, (client) => client.describeCompletion(suggestion)) : null,
        },
        symbols: {
            ...identity,
            isExclusive: true,
            canProvideSymbols: async (meta) => (await ask(meta.editor, (client) => client.provideSymbols().canProvideSymbols(meta))) ?? false,
            getSymbols: async (meta, list) => {
                const symbols = await ask(meta.editor, (client) => client.provideSymbols().getSymbols(meta, list));
                return (symbols ?? []).map((symbol) => 'path' in symbol && symbol.path ? { ...symbol, path: (0, jar_uri_1.asOpenablePath)(symbol.path) } : symbol);
            },
        },
        hover: {
            ...identity,
            validForScope: (scope) => identity.grammarScopes.includes(scope),
            hover: (editor, point) => ask(editor, (client) => client.provideHover().hover(editor, point)),
        },
        signature: {
            ...identity,
            getSignature: (...args) => ask(args[0], (client) => client.signatureAt(...args)),
        },
        references: {
            isEditorSupported: (editor) => identity.grammarScopes.includes(editor.getGrammar().scopeName),
            findReferences: (editor, point) => ask(editor, (client) => client.referencesAt(editor, point)),
        },
        refactor: {
            ...identity,
            rename: (editor, point, name) => askOrFail(editor, (client) => client.rename(editor, point, name)).catch(explain),
            prepareRename: (editor, point) => askOrFail(editor, (client) => client.provideRefactorWithPrepare().prepareRename?.(editor, point)).catch(explain),
        },
        intentions: {
            ...identity,
            getIntentions: async (options) => (await ask(options.textEditor, (client) => client.intentionsAt(options))) ?? [],
        },
        formatRange: {
            ...identity,
            formatCode: async (editor, range) => (await ask(editor, (client) => client.formatRange(editor, range))) ?? [],
        },
        formatFile: {
            ...identity,
            formatEntireFile: async (editor) => (await ask(editor, (client) => client.formatFile(editor))) ?? [],
        },
    };
}
function explain({ message }) {
    const isShowing = atom.notifications
        .getNotifications()
        .some((notice) => notice.getDetail() === message && !notice.isDismissed());
    if (!isShowing)
        (0, notices_1.warn)('clojure-lsp cannot rename this', message);
    return null;
}
