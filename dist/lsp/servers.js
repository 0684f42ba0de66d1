"use strict";
var __importDefault = (this && this.__importDefault) || function (mod) {
    return (mod && mod.__esModule) ? mod : { "default": mod };
};
Object.defineProperty(exports, "__esModule", { value: true });
exports.Servers = void 0;
const atom_1 = require("atom");
const path_1 = __importDefault(require("path"));
const grammars_1 = require("../host/grammars");
const notices_1 = require("../host/notices");
const settings_1 = require("../host/settings");
const consent_1 = require("./consent");
const jar_uri_1 = require("./jar-uri");
const locate_1 = require("./locate");
const read_only_editor_1 = require("./read-only-editor");
const status_1 = require("./status");
const LOG_LENGTH = 500_000;
const SHELL_MILLISECONDS = 2_000;
class Servers {
    consumed;
    loadSession;
    sessions = new Map();
    stopping = new Set();
    logs = new Map();
    suppliers = new WeakMap();
    consent = new consent_1.Consent(() => this.reconcile());
    status = new status_1.Status();
    subscriptions = new atom_1.CompositeDisposable();
    pathWait;
    pending;
    constructor(consumed, loadSession) {
        this.consumed = consumed;
        this.loadSession = loadSession;
        const later = () => {
            this.pending ??= setImmediate(() => this.reconcile());
        };
        this.subscriptions.add((0, grammars_1.observeEditors)((editor) => new atom_1.CompositeDisposable(editor.observeGrammar(later), editor.onDidChangePath(later), {
            dispose: later,
        })), (0, settings_1.onDidChangeSettings)(['languageServer.start'], later), (0, settings_1.onDidChangeSettings)(['languageServer.path'], () => {
            for (const root of this.sessions.keys())
                this.drop(root);
            later();
        }), atom.workspace.addOpener((uri) => this.openJarEntry(uri)));
    }
    async ask(editor, request) {
        return (await this.sessions.get(this.rootFor(editor) ?? '')?.ask(request)) ?? null;
    }
    async refactor(editor, command) {
        const state = this.sessions.get(this.rootFor(editor) ?? '')?.state;
        if (state === 'starting')
            return (0, notices_1.warn)('clojure-lsp is still starting', 'Try again when it has analysed the project.');
        if (state !== 'running')
            return (0, notices_1.warn)('This command needs clojure-lsp', this.whyNotRunning(editor));
        await this.ask(editor, (client) => client.refactor(editor, command));
    }
    restart(editor) {
        const root = this.rootFor(editor);
        if (root && this.consent.allows(root) !== false)
            this.restartAt(root);
        else
            (0, notices_1.warn)('clojure-lsp was not started', this.whyNotRunning(editor));
    }
    async showLog(editor) {
        const root = this.rootFor(editor);
        if (root && this.logs.has(root))
            await this.showLogOf(root);
        else
            (0, notices_1.warn)('clojure-lsp has no log yet', this.whyNotRunning(editor));
    }
    changeConsent(editor) {
        const root = this.rootFor(editor);
        const policy = (0, settings_1.setting)('languageServer.start');
        if (root && policy === 'ask')
            this.consent.ask(root);
        else
            (0, notices_1.warn)('There is nothing to ask', root ? `The languageServer.start setting is "${policy}".` : this.whyNotRunning(editor));
    }
    attachLinter() {
        const { registerLinter } = this.consumed;
        if (registerLinter)
            for (const session of this.sessions.values())
                session.showDiagnosticsIn(registerLinter);
    }
    async dispose() {
        for (const disposable of [this.subscriptions, this.consent])
            disposable.dispose();
        clearImmediate(this.pending);
        clearTimeout(this.pathWait);
        for (const root of this.sessions.keys())
            this.drop(root);
        this.status.dispose();
        await Promise.all(this.stopping);
    }
    rootFor(editor) {
        const file = editor.getPath();
        if (!file || ![grammars_1.CLOJURE, grammars_1.EDN].includes(editor.getGrammar().scopeName))
            return null;
        return this.suppliers.get(editor.getBuffer()) ?? (0, locate_1.rootOf)(file);
    }
    whyNotRunning(editor) {
        const root = this.rootFor(editor);
        if (!root)
            return 'No folder above this file has a build file, such as deps.edn.';
        if ((0, settings_1.setting)('languageServer.start') === 'never')
            return 'The languageServer.start setting is "never".';
        const launch = (0, locate_1.launchFor)((0, settings_1.setting)('languageServer.path'));
        if ('problem' in launch)
            return launch.problem;
        if (!this.consent.allows(root))
            return `It is not allowed in ${root}. Run "Clojure: Change Language Server Consent".`;
        return 'It has stopped. Run "Clojure: Restart Language Server".';
    }
    reconcile() {
        this.pending = undefined;
        if (this.subscriptions.disposed)
            return;
        const editors = (0, settings_1.setting)('languageServer.start') === 'never' ? [] : atom.workspace.getTextEditors();
        const roots = new Set(editors.flatMap((editor) => this.rootFor(editor) ?? []));
        for (const root of this.sessions.keys())
            if (!roots.has(root) || !this.consent.allows(root))
                this.drop(root);
        for (const root of roots)
            if (!this.sessions.has(root))
                this.start(root);
    }
    start(root, isAsked = false) {
        const isAllowed = this.consent.allows(root);
        if (isAllowed === false)
            return;
        const launch = (0, locate_1.launchFor)((0, settings_1.setting)('languageServer.path'));
        if ('problem' in launch)
            return this.reportMissing(launch.problem, isAsked);
        if (!isAllowed)
            return isAsked ? this.consent.ask(root) : this.consent.askOnce(root);
        const session = new (this.loadSession())(root, launch, {
            serves: (editor) => this.rootFor(editor) === root,
            log: (text) => this.log(root, text),
            onDismissed: () => {
                this.drop(root);
                this.reconcile();
            },
            onStatusChange: () => this.showStatus(),
            reportTrouble: (title, reason) => this.reportTrouble(root, title, reason),
        });
        this.sessions.set(root, session);
        if (this.consumed.registerLinter)
            session.showDiagnosticsIn(this.consumed.registerLinter);
        this.showStatus();
    }
    reportMissing(problem, isAsked) {
        if (isAsked || this.pathWait === 'over')
            return this.consent.reportMissingServer(problem, isAsked);
        const retry = () => {
            clearTimeout(this.pathWait);
            this.pathWait = 'over';
            this.reconcile();
        };
        if (this.pathWait)
            return;
        this.pathWait = setTimeout(retry, SHELL_MILLISECONDS);
        this.subscriptions.add(atom.whenShellEnvironmentLoaded(retry));
    }
    drop(root) {
        const stopped = this.sessions.get(root)?.stop();
        this.sessions.delete(root);
        if (stopped)
            this.stopping.add(stopped);
        void stopped?.finally(() => this.stopping.delete(stopped));
    }
    restartAt(root) {
        this.drop(root);
        if (!this.subscriptions.disposed)
            this.start(root, true);
    }
    log(root, text) {
        this.logs.set(root, ((this.logs.get(root) ?? '') + text).slice(-LOG_LENGTH));
    }
    async showLogOf(root) {
        await atom.workspace.open(await (0, read_only_editor_1.readOnlyEditor)(`log://${path_1.default.basename(root)}/clojure-lsp.log`, this.logs.get(root) ?? ''));
    }
    showStatus() {
        const activities = [...this.sessions.values()].flatMap(({ root, activity }) => activity ? `${path_1.default.basename(root)} ${activity}` : []);
        this.status.show(activities, this.consumed.statusBar);
    }
    reportTrouble(root, title, reason) {
        this.log(root, `${reason}\n`);
        const notice = atom.notifications.addError(title, {
            detail: `${reason}\n\n${root}`,
            dismissable: true,
            buttons: [
                { text: 'Restart', onDidClick: () => (notice.dismiss(), this.restartAt(root)) },
                { text: 'Show Log', onDidClick: () => void this.showLogOf(root) },
            ],
        });
    }
    openJarEntry(opened) {
        const uri = (0, jar_uri_1.jarUriIn)(opened);
        const from = atom.workspace.getActiveTextEditor();
        const root = from && this.rootFor(from);
        if (!uri || !from || !root)
            return undefined;
        return (atom.workspace.getTextEditors().find((editor) => editor.getPath() === uri) ??
            this.loadJarEntry(uri, from, root));
    }
    async loadJarEntry(uri, from, root) {
        const text = await this.ask(from, (client) => client.dependencyContents(from, uri)).catch((error) => error);
        if (typeof text !== 'string') {
            (0, notices_1.warn)('clojure-lsp could not read a file from a jar', `${uri}\n${text instanceof Error ? text.message : ''}`);
            return from;
        }
        const editor = await (0, read_only_editor_1.readOnlyEditor)(uri, text);
        this.suppliers.set(editor.getBuffer(), root);
        return editor;
    }
}
exports.Servers = Servers;
