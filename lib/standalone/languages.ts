// The shipped grammars on web-tree-sitter, without an editor.
import fs from 'fs';
import path from 'path';
import { Language, Parser, Query, type Range, type Tree } from 'web-tree-sitter';

const GRAMMARS_DIR = path.join(__dirname, '..', '..', 'grammars');

interface Definition {
  scopeName: string;
  injectionRegex: string;
  treeSitter: { grammar: string } & Record<string, string | undefined>;
}

export class Grammar {
  readonly scopeName: string;
  private readonly parser = new Parser();
  private readonly queries = new Map<string, Query>();

  constructor(
    private readonly definition: Definition,
    private readonly language: Language,
  ) {
    this.scopeName = definition.scopeName;
    this.parser.setLanguage(language);
  }

  answersTo(name: string): boolean {
    return new RegExp(this.definition.injectionRegex).test(name);
  }

  /** The caller deletes the tree. */
  parse(text: string, includedRanges?: Range[]): Tree {
    const tree = this.parser.parse(text, null, { includedRanges });
    if (!tree) throw new Error(`The ${this.scopeName} parser returned no tree`);
    return tree;
  }

  compile(queryText: string): Query {
    return new Query(this.language, queryText);
  }

  query(name: 'highlights' | 'injections' | 'folds' | 'tags'): Query {
    const file = this.definition.treeSitter[`${name}Query`];
    if (!file) throw new Error(`${this.scopeName} has no ${name} query`);
    const query =
      this.queries.get(name) ?? this.compile(fs.readFileSync(path.join(GRAMMARS_DIR, file), 'utf8'));
    this.queries.set(name, query);
    return query;
  }
}

export type Grammars = Record<'clojure' | 'edn' | 'jsTemplate' | 'javaRegex', Grammar>;

async function load(name: string): Promise<Grammar> {
  const definition = JSON.parse(
    fs.readFileSync(path.join(GRAMMARS_DIR, `${name}.json`), 'utf8'),
  ) as Definition;
  const wasm = fs.readFileSync(path.join(GRAMMARS_DIR, definition.treeSitter.grammar));
  return new Grammar(definition, await Language.load(wasm));
}

export async function loadGrammars(): Promise<Grammars> {
  const runtime = path.join(path.dirname(require.resolve('web-tree-sitter')), 'tree-sitter.wasm');
  // Given as bytes, since inside an editor the runtime would try to fetch its own file like a web page.
  await Parser.init({ wasmBinary: fs.readFileSync(runtime) });
  // One after another: overlapping loads fail at random when a parser has an external scanner.
  return {
    clojure: await load('clojure'),
    edn: await load('edn'),
    jsTemplate: await load('js-template'),
    javaRegex: await load('java-regex'),
  };
}
