"use strict";
var __importDefault = (this && this.__importDefault) || function (mod) {
    return (mod && mod.__esModule) ? mod : { "default": mod };
};
Object.defineProperty(exports, "__esModule", { value: true });
exports.UserInjections = void 0;
const atom_1 = require("atom");
const fs_1 = __importDefault(require("fs"));
const os_1 = __importDefault(require("os"));
const path_1 = __importDefault(require("path"));
const compile_1 = require("../../injections/compile");
const text_file_1 = require("../../text-file");
const grammars_1 = require("../grammars");
const notices_1 = require("../notices");
const settings_1 = require("../settings");
const TITLE = 'Your Clojure injections are switched off until their file is mended';
class UserInjections {
    constructor(onDidChange) {
        this.onDidChange = onDidChange;
        this.subscriptions = new atom_1.CompositeDisposable();
        this.file = '';
        this.text = '';
        this.reload = () => {
            if (this.read())
                this.onDidChange();
        };
        this.subscriptions.add((0, settings_1.onDidChangeSettings)(['injectionsFile'], () => {
            this.watch();
            this.reload();
        }), (0, grammars_1.observeEditors)((editor) => editor.onDidSave(this.reload)));
        this.watch();
        this.read();
    }
    queryFor(grammar) {
        if (this.compiled !== undefined)
            return this.compiled;
        const { text } = this;
        this.compiled = null;
        if (typeof text !== 'string' || text === '')
            return null;
        try {
            this.compiled = { query: (0, compile_1.compileUserQuery)(text, (query) => grammar.createQuerySync(query)), text };
        }
        catch (error) {
            if (!(error instanceof compile_1.QueryMistake))
                throw error;
            (0, notices_1.warn)(TITLE, `${this.file}, line ${error.line}: ${error.message}`);
        }
        return this.compiled;
    }
    dispose() {
        this.subscriptions.dispose();
        if (this.file)
            fs_1.default.unwatchFile(this.file, this.reload);
        this.compiled?.query.delete();
    }
    watch() {
        if (this.file)
            fs_1.default.unwatchFile(this.file, this.reload);
        const named = (0, settings_1.setting)('injectionsFile')
            .trim()
            .replace(/^~(?=[\\/])/, () => os_1.default.homedir());
        this.file = named && path_1.default.resolve(atom.getConfigDirPath(), named);
        if (this.file)
            fs_1.default.watchFile(this.file, { persistent: false, interval: 1000 }, this.reload);
    }
    read() {
        let text;
        try {
            text = this.file && (0, text_file_1.readTextFile)(this.file);
        }
        catch (error) {
            text = error;
        }
        if (String(text) === String(this.text))
            return false;
        if (typeof text !== 'string')
            (0, notices_1.warn)(TITLE, `${this.file} cannot be read: ${text.message}`);
        this.text = text;
        this.compiled?.query.delete();
        this.compiled = undefined;
        return true;
    }
}
exports.UserInjections = UserInjections;
