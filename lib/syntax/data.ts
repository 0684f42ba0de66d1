// Reads EDN into plain values. Nothing is evaluated.
import type { Node } from 'web-tree-sitter';
import { breakageOf } from './breakage';
import { symbolText } from './forms';
import { childrenOf, isForm, kindOf, tagOf, valueOf, valuesOf, type Source } from './nodes';

export type Datum = { line: number } & (
  | { type: 'symbol' | 'keyword' | 'string' | 'regex' | 'other'; text: string }
  | { type: 'sequence'; items: Datum[] }
  | { type: 'map'; entries: [Datum, Datum][] }
);

export class DataError extends Error {
  constructor(line: number, reason: string) {
    super(`line ${line}: ${reason}`);
  }
}

const DEEPEST = 100;
const ESCAPED: Record<string, string> = { n: '\n', t: '\t', r: '\r', b: '\b', f: '\f' };

const lineOf = (node: Node): number => node.startPosition.row + 1;

function stringValue(node: Node): string {
  const content = valueOf(node);
  const invalid = content && childrenOf(content).find(({ type }) => type === 'invalid_escape');
  if (invalid)
    throw new DataError(lineOf(invalid), `${invalid.text} is not an escape; write a backslash twice`);
  return (content?.text ?? '').replace(/\\(u....|[0-7]{1,3}|.)/g, (_, code: string) => {
    if (code[0] === 'u') return String.fromCharCode(parseInt(code.slice(1), 16));
    return /\d/.test(code) ? String.fromCharCode(parseInt(code, 8)) : (ESCAPED[code] ?? code);
  });
}

/** A key of a map that is written `#:namespace{…}`. */
function qualified(key: Datum, namespace: string | undefined): Datum {
  if (!namespace || (key.type !== 'symbol' && key.type !== 'keyword') || key.text.includes('/')) return key;
  return { ...key, text: key.text.replace(/^:?/, (colon) => `${colon}${namespace}/`) };
}

function read(node: Node, depth: number): Datum {
  const line = lineOf(node);
  if (depth > DEEPEST) throw new DataError(line, `collections are nested more than ${DEEPEST} deep`);
  const items = () => valuesOf(node).map((item) => read(item, depth + 1));
  const value = valueOf(node);
  switch (kindOf(node)) {
    case 'symbol':
      return { line, type: 'symbol', text: symbolText(node) ?? '' };
    case 'keyword':
      return { line, type: 'keyword', text: node.text };
    case 'string':
      return { line, type: 'string', text: stringValue(node) };
    case 'regex':
      return { line, type: 'regex', text: value?.text ?? '' };
    case 'list':
    case 'vector':
    case 'set':
      return { line, type: 'sequence', items: items() };
    case 'map': {
      const forms = items();
      if (forms.length % 2 === 1) throw new DataError(line, 'a map has a key without a value');
      const namespace = node.childForFieldName('prefix')?.text.slice(1);
      return {
        line,
        type: 'map',
        entries: forms.flatMap((key, i) => (i % 2 ? [] : [[qualified(key, namespace), forms[i + 1] ?? key]])),
      };
    }
    default: {
      const isRegex = value && kindOf(value) === 'string' && symbolText(tagOf(node)) === 're';
      return isRegex
        ? { line, type: 'regex', text: stringValue(value) }
        : { line, type: 'other', text: node.text };
    }
  }
}

export const readDatum = (node: Node): Datum => read(node, 0);

/** Throws where the text does not parse. */
export function soundRoot(source: Source): Node {
  if (!source.root.hasError) return source.root;
  const { line, reason } = breakageOf(source);
  throw new DataError(line, reason);
}

/** The first value in the text, or null if there is none. */
export function readData(source: Source): Datum | null {
  const first = childrenOf(soundRoot(source)).find((node) => isForm(node) && kindOf(node) !== 'discard');
  return first ? readDatum(first) : null;
}

export const textOfDatum = (datum: Datum | null | undefined): string | undefined =>
  datum && 'text' in datum ? datum.text : undefined;

/** Nothing, and nil, have no entries. `what` names the map in the error for anything else. */
export function entriesOf(datum: Datum | null | undefined, what: string): [Datum, Datum][] {
  if (!datum || textOfDatum(datum) === 'nil') return [];
  if (datum.type !== 'map') throw new DataError(datum.line, `${what} must be a map`);
  return datum.entries;
}

/** The value for a key that is written as `key`, such as `:lint-as`. */
export const lookUp = (map: Datum | null | undefined, key: string, what: string): Datum | undefined =>
  entriesOf(map, what).findLast(([candidate]) => textOfDatum(candidate) === key)?.[1];

export const isTruthy = (datum: Datum | undefined): boolean =>
  datum !== undefined && !(datum.type === 'other' && (datum.text === 'false' || datum.text === 'nil'));
