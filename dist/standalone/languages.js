"use strict";
var __importDefault = (this && this.__importDefault) || function (mod) {
    return (mod && mod.__esModule) ? mod : { "default": mod };
};
Object.defineProperty(exports, "__esModule", { value: true });
exports.Grammar = void 0;
exports.loadGrammars = loadGrammars;
const fs_1 = __importDefault(require("fs"));
const path_1 = __importDefault(require("path"));
const web_tree_sitter_1 = require("web-tree-sitter");
const GRAMMARS_DIR = path_1.default.join(__dirname, '..', '..', 'grammars');
class Grammar {
    constructor(definition, language) {
        this.definition = definition;
        this.language = language;
        this.parser = new web_tree_sitter_1.Parser();
        this.queries = new Map();
        this.scopeName = definition.scopeName;
        this.parser.setLanguage(language);
    }
    answersTo(name) {
        return new RegExp(this.definition.injectionRegex).test(name);
    }
    parse(text, includedRanges) {
        const tree = this.parser.parse(text, null, { includedRanges });
        if (!tree)
            throw new Error(`The ${this.scopeName} parser returned no tree`);
        return tree;
    }
    compile(queryText) {
        return new web_tree_sitter_1.Query(this.language, queryText);
    }
    query(name) {
        const file = this.definition.treeSitter[`${name}Query`];
        if (!file)
            throw new Error(`${this.scopeName} has no ${name} query`);
        const query = this.queries.get(name) ?? this.compile(fs_1.default.readFileSync(path_1.default.join(GRAMMARS_DIR, file), 'utf8'));
        this.queries.set(name, query);
        return query;
    }
}
exports.Grammar = Grammar;
async function load(name) {
    const definition = JSON.parse(fs_1.default.readFileSync(path_1.default.join(GRAMMARS_DIR, `${name}.json`), 'utf8'));
    const wasm = fs_1.default.readFileSync(path_1.default.join(GRAMMARS_DIR, definition.treeSitter.grammar));
    return new Grammar(definition, await web_tree_sitter_1.Language.load(wasm));
}
async function loadGrammars() {
    const runtime = path_1.default.join(path_1.default.dirname(require.resolve('web-tree-sitter')), 'tree-sitter.wasm');
    await web_tree_sitter_1.Parser.init({ wasmBinary: fs_1.default.readFileSync(runtime) });
    return {
        clojure: await load('clojure'),
        edn: await load('edn'),
        jsTemplate: await load('js-template'),
        javaRegex: await load('java-regex'),
    };
}
