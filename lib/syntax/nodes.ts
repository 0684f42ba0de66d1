// What each node of the Clojure grammar is.
import type { Node, Tree } from 'web-tree-sitter';
import { lineEnd, type Span } from './text';

/** A tree with the text that it was parsed from. */
export interface Source {
  root: Node;
  text: string;
}

/** Unlike the root's text, the tree's own reader starts at offset 0, whatever the root leaves out. */
export function textOfTree(tree: Tree): string {
  const { textCallback } = tree as Tree & { textCallback: (index: number) => string | undefined };
  return textCallback(0) ?? '';
}

export const sourceOf = (tree: Tree): Source => ({ root: tree.rootNode, text: textOfTree(tree) });

const KINDS = {
  list_lit: 'list',
  anon_fn_lit: 'function',
  vec_lit: 'vector',
  map_lit: 'map',
  ns_map_lit: 'map',
  set_lit: 'set',
  read_cond_lit: 'conditional',
  splicing_read_cond_lit: 'conditional',
  quoting_lit: 'quote',
  syn_quoting_lit: 'syntax-quote',
  unquoting_lit: 'unquote',
  unquote_splicing_lit: 'unquote',
  derefing_lit: 'deref',
  var_quoting_lit: 'var',
  evaling_lit: 'eval',
  tagged_or_ctor_lit: 'tagged',
  dis_expr: 'discard',
  meta_lit: 'metadata',
  old_meta_lit: 'metadata',
  str_lit: 'string',
  regex_lit: 'regex',
  str_content: 'content',
  regex_content: 'content',
  escape_sequence: 'escape',
  invalid_escape: 'escape',
  sym_lit: 'symbol',
  kwd_lit: 'keyword',
  num_lit: 'number',
  sym_val_lit: 'number',
  char_lit: 'character',
  bool_lit: 'boolean',
  nil_lit: 'nil',
  comment: 'comment',
  ERROR: 'error',
} as const;

/** `part` is anything else: the root, a delimiter, a mark, or half of a name. */
export type Kind = (typeof KINDS)[keyof typeof KINDS] | 'part';

const KIND_BY_TYPE = new Map<string, Kind>(Object.entries(KINDS));

export const kindOfType = (type: string): Kind => KIND_BY_TYPE.get(type) ?? 'part';
export const kindOf = (node: Node): Kind => kindOfType(node.type);

export const typesOfKind = (...kinds: Kind[]): string[] =>
  [...KIND_BY_TYPE].filter(([, kind]) => kinds.includes(kind)).map(([type]) => type);

function anyOf(...kinds: Kind[]): (node: Pick<Node, 'type'>) => boolean {
  const types = new Set(typesOfKind(...kinds));
  return (node) => types.has(node.type);
}

export const isCall = anyOf('list', 'function');
export const isCollection = anyOf('list', 'function', 'vector', 'map', 'set', 'conditional');
/** A reader prefix together with the form that it applies to. */
export const isPrefixed = anyOf(
  'quote',
  'syntax-quote',
  'unquote',
  'deref',
  'var',
  'eval',
  'tagged',
  'discard',
);
export const isQuotedText = anyOf('string', 'regex');
export const isAtom = anyOf('symbol', 'keyword', 'number', 'character', 'boolean', 'nil', 'string', 'regex');
export const isForm = (node: Node): boolean => isAtom(node) || isCollection(node) || isPrefixed(node);

export const extentOf = (node: Node): Span => ({ start: node.startIndex, end: node.endIndex });

/** A comment's node takes in its line break; its span does not. */
export function spanOf(node: Node): Span {
  const start = node.startIndex;
  return { start, end: kindOf(node) === 'comment' ? start + lineEnd(node.text, 0) : node.endIndex };
}

export const childrenOf = (node: Node): Node[] => node.children.filter((child) => child !== null);

/** The form after a prefix, the contents of a string, or the first form of a collection. */
export const valueOf = (node: Node): Node | null => node.childForFieldName('value');

/** The forms of a collection that the reader keeps. Costs one step for each of them. */
export const valuesOf = (node: Node): Node[] =>
  node.childrenForFieldName('value').filter((child) => child !== null);

/** The forms of a reader conditional, without the features that choose among them. */
export const branchesOf = (node: Node): Node[] => valuesOf(node).filter((_, index) => index % 2 === 1);

export const tagOf = (node: Node): Node | null => node.childForFieldName('tag');
