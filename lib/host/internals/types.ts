// The parts of Pulsar's tree-sitter engine that this package uses. Most are undocumented: the files of this
// folder are the only ones that call those, and each checks first that they exist.
import type { CompositeDisposable, Disposable, Marker, MarkerLayer, Point, Range, TextBuffer } from 'atom';
import type { Language, Node, Parser, Query, Range as TreeRange, Tree } from 'web-tree-sitter';

export interface InjectionPoint {
  type: string;
  language(node: Node): string | undefined;
  content(node: Node): Node | TreeRange[] | undefined;
  languageScope?: string | null | ((grammar: Grammar) => string | null);
}

export interface Grammar {
  name?: string;
  type?: string;
  scopeName: string;
  packageName?: string;
  getLanguage(): Promise<Language>;
  getLanguageSync(): Language | null | undefined;
  getQuery(type: string): Promise<Query>;
  getQuerySync(type: string): Query | null;
  createQuerySync(text: string): Query;
  addInjectionPoint(point: InjectionPoint): void;
  removeInjectionPoint(point: InjectionPoint): void;
  onDidAddInjectionPoint(callback: (point: InjectionPoint) => void): Disposable;
  onDidRemoveInjectionPoint(callback: (point: InjectionPoint) => void): Disposable;
  onDidChangeQuery(callback: (change: { queryType: string }) => void): Disposable;
  injectionPointsByType?: Record<string, InjectionPoint[]>;
  injectionsQuery?: string;
  queryCache?: Map<string, Query>;
}

export type LayerMarker = Marker & { languageLayer: Layer };

export interface Layer {
  grammar: Grammar;
  buffer: TextBuffer;
  tree: Tree | null;
  depth: number;
  highlightsQuery?: Query;
  editedRange: Range | null;
  lastSyntaxTree?: Tree | null;
  currentParsePromise?: Promise<unknown> | null;
  temporaryTrees?: Tree[];
  foldResolver?: { reset?(): void };
  childLayerMarkers?: Set<LayerMarker>;
  subscriptions?: CompositeDisposable;
  destroyed?: boolean;
  destroy?(): void;
  getExtent(): Range;
  observeQueryChanges(): void;
  reloadGrammarQuery(type: string): Promise<void>;
  _populateInjections(range: Range, parentRanges: unknown): unknown;
}

/** Where scopes open and close, in order. */
export interface Boundaries {
  getPosition(): Point;
  getCloseScopeIds(): number[];
  getOpenScopeIds(): number[];
  moveToSuccessor(): void;
}

export interface HighlightIterator extends Boundaries {
  seek(start: Point, endRow?: number): number[] | undefined;
}

export interface LanguageMode {
  grammar?: Grammar;
  buffer: TextBuffer;
  ready: Promise<unknown>;
  tokenized: boolean;
  injectionsMarkerLayer?: MarkerLayer;
  rootLanguageLayer: Layer | null;
  destroy(): void;
  atTransactionEnd(): Promise<unknown>;
  getAllLanguageLayers(): (Layer | null)[];
  grammarForLanguageString(name: string): Grammar | null;
  parse(language: Language, oldTree: Tree | null, ranges: TreeRange[] | null): Tree;
  parseAsync(language: Language, oldTree: Tree | null, ranges: TreeRange[] | null): Tree | Promise<Tree>;
  bufferDidChange(change: { newRange: Range; oldText: string; newText: string }): void;
  bufferDidFinishTransaction?(event: { changes: [] }): void;
  buildHighlightIterator(): HighlightIterator;
  idForScope(name: string): number;
  getSyntaxNodeAtPosition(position: Point, where?: unknown): Node | null;
  isRowCommented(row: number): boolean;
  getFoldRangeForRow(row: number): Range | null;
  getFoldableRangeContainingPoint(point: Point): Range | null;
  getOrCreateParserForLanguage(language: Language): Parser;
  emitRangeUpdate(range: Range): void;
  onDidChangeHighlighting(callback: (range: Range) => void): Disposable;
  emitFoldUpdate(range: Range): void;
  prefillFoldCache(range: Range): void;
  suggestedIndentForBufferRow(row: number, tabLength: number, options?: object): unknown;
  suggestedIndentForEditedBufferRow(row: number, tabLength: number): unknown;
}

export interface GrammarRegistry {
  nullGrammar: Grammar;
  wasmTreeSitterGrammarsById?: Record<string, Grammar | undefined>;
  languageModeForGrammarAndBuffer(grammar: Grammar, buffer: TextBuffer): LanguageMode;
  treeSitterGrammarForLanguageString(name: string): Grammar | null;
  getGrammars(options: { includeTreeSitter: true }): Grammar[];
  getAssignedLanguageId(buffer: TextBuffer): string | null | undefined;
  assignLanguageMode(buffer: TextBuffer, scopeName: string): boolean;
  autoAssignLanguageMode(buffer: TextBuffer): void;
  onDidAddGrammar(callback: (grammar: Grammar) => void): Disposable;
}

export const registry = (): GrammarRegistry => atom.grammars as unknown as GrammarRegistry;

export const modeOf = (buffer: TextBuffer): LanguageMode =>
  buffer.getLanguageMode() as unknown as LanguageMode;
