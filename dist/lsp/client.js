"use strict";
var __importDefault = (this && this.__importDefault) || function (mod) {
    return (mod && mod.__esModule) ? mod : { "default": mod };
};
Object.defineProperty(exports, "__esModule", { value: true });
exports.Client = void 0;
const atom_languageclient_1 = require("@savetheclocktower/atom-languageclient");
const path_1 = __importDefault(require("path"));
const util_1 = require("util");
const grammars_1 = require("../host/grammars");
const notices_1 = require("../host/notices");
const completion_1 = require("./completion");
const workspace_edits_1 = require("./workspace-edits");
class Client extends atom_languageclient_1.AutoLanguageClient {
    host;
    shutdownGracefully = false;
    constructor(host) {
        super();
        this.host = host;
    }
    activate() {
        const before = new Set(process.listeners('exit'));
        super.activate();
        for (const listener of process.listeners('exit'))
            if (!before.has(listener))
                process.off('exit', listener);
        Object.assign(Reflect.get(this, '_serverManager'), {
            stopUnusedServers: () => Promise.resolve(),
        });
    }
    getGrammarScopes = () => [grammars_1.CLOJURE, grammars_1.EDN];
    getLanguageName = () => 'Clojure';
    getLanguageIdFromEditor = () => 'clojure';
    getServerName = () => 'clojure-lsp';
    getPackageName = () => notices_1.PACKAGE_NAME;
    startServerProcess = () => this.host.process;
    shouldSyncForEditor = (editor) => this.host.serves(editor);
    determineProjectPath(editor) {
        return this.host.serves(editor) ? path_1.default.join(this.host.root, path_1.default.sep) : null;
    }
    getLogger() {
        const record = (...parts) => this.host.log(`${parts.map((part) => (typeof part === 'string' ? part : (0, util_1.inspect)(part))).join(' ')}\n`);
        const ignore = () => undefined;
        return { error: record, warn: record, info: ignore, log: ignore, debug: ignore };
    }
    getInitializeParams(root, server) {
        const params = super.getInitializeParams(root, server);
        params.capabilities.window = { ...params.capabilities.window, workDoneProgress: true };
        return {
            ...params,
            processId: process.pid,
            workDoneToken: 'analysis',
            initializationOptions: { 'dependency-scheme': 'jar' },
        };
    }
    preInitialization(connection) {
        const { host } = this;
        connection.onProgress(({ token, value }) => host.onProgress(token, value));
        connection.onWorkDoneProgressCreate(() => null);
        connection.onLogMessage(({ message }) => host.log(`${message}\n`));
        connection.onShowMessage((params) => void host.showMessage(params));
        connection.onShowMessageRequest((params) => host.showMessage(params));
        connection.onApplyEdit(({ edit }) => (0, workspace_edits_1.applyWorkspaceEdit)(edit));
        for (const name of ['onLogMessage', 'onShowMessage', 'onShowMessageRequest', 'onApplyEdit']) {
            connection[name] = () => undefined;
        }
        const execute = connection.executeCommand.bind(connection);
        connection.executeCommand = (params) => execute(params).catch((error) => host.onRefusal(error.message));
        const initialize = connection.initialize.bind(connection);
        connection.initialize = (params) => initialize(params).catch((error) => {
            host.onFailure(`It refused to start: ${error.message}`);
            return new Promise(() => undefined);
        });
    }
    postInitialization() {
        setImmediate(() => this.host.onReady());
    }
    filterCodeActions(actions) {
        return (actions?.map((action) => 'kind' in action && !action.edit ? { ...action, kind: undefined } : action) ?? null);
    }
    async complete(request) {
        const { editor, bufferPosition } = request;
        const prefix = (0, completion_1.prefixIn)(editor.getTextInBufferRange([[bufferPosition.row, 0], bufferPosition]));
        const shortest = atom.config.get('autocomplete-plus.minimumWordLength');
        if (!request.activatedManually && prefix.length < shortest && !/[:/]$/.test(prefix))
            return [];
        this.autoComplete = undefined;
        const suggestions = await this.getSuggestions(5.1, { ...request, prefix: '', activatedManually: true });
        for (const suggestion of suggestions)
            suggestion.replacementPrefix = (0, completion_1.replacedBy)(suggestion.displayText ?? '', prefix);
        return suggestions;
    }
    describeCompletion = (suggestion) => this.getSuggestionDetailsOnSelect(suggestion);
    signatureAt = (...args) => this.getSignature(...args);
    referencesAt = (editor, point) => this.getReferences(editor, point);
    formatRange = (editor, range) => this.getRangeCodeFormat(editor, range);
    formatFile = (editor) => this.getFileCodeFormat(editor);
    async intentionsAt(options) {
        const connection = await this.getConnectionForEditor(options.textEditor);
        return connection && this.findOrCreateIntentionsManager().getIntentions(options, connection);
    }
    async rename(editor, position, newName) {
        const connection = await this.getConnectionForEditor(editor);
        const edit = await connection?.rename({
            ...atom_languageclient_1.Convert.editorToTextDocumentPositionParams(editor, position),
            newName,
        });
        return edit ? (0, workspace_edits_1.editsOfRename)(edit) : null;
    }
    async refactor(editor, command) {
        const { textDocument, position } = atom_languageclient_1.Convert.editorToTextDocumentPositionParams(editor);
        await this.executeCommand(editor, {
            command,
            arguments: [textDocument.uri, position.line, position.character],
        });
    }
    async dependencyContents(editor, uri) {
        return (await this.getConnectionForEditor(editor))?.sendCustomRequest('clojure/dependencyContents', {
            uri,
        });
    }
}
exports.Client = Client;
