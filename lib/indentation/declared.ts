// The rules that a file declares for its own macros and functions, with `:style/indent` metadata.
import type { Node } from 'web-tree-sitter';
import { headOf, splitName, symbolText } from '../syntax/forms';
import { keptFormsAfter, pathTo } from '../syntax/navigation';
import { kindOf, valueOf, valuesOf, type Source } from '../syntax/nodes';
import type { Rule, Spec } from './rules';

const KEY = ':style/indent';

/** How many levels outwards a declared rule may look. */
export const DECLARED_REACH = 3;

const itemsOf = (node: Node): Node[] | null =>
  ['vector', 'list'].includes(kindOf(node)) ? valuesOf(node) : null;

const countOf = (node: Node | undefined): number | undefined =>
  /^\d+$/.test(node?.text ?? '') ? Number(node?.text) : undefined;

/** How deep inside an argument the bodies are that its spec describes. */
function depthOfBodies(spec: Node | undefined): number | undefined {
  for (let depth = 0; spec && depth <= DECLARED_REACH; depth++) {
    if (spec.text === ':defn' || countOf(spec) !== undefined) return depth;
    spec = itemsOf(spec)?.[0];
  }
  return undefined;
}

/** As clojure-lsp reads it: first a spec for the call, then one for each argument, the last standing for the rest. */
function specsOf(value: Node): Spec[] {
  const bare = (kindOf(value) === 'quote' && valueOf(value)) || value;
  const [own, ...others] = itemsOf(bare) ?? [bare];
  const special = countOf(own);
  const specs: Spec[] = own?.text === ':defn' ? [{ type: 'inner', depth: 0 }] : [];
  if (special !== undefined) specs.push({ type: 'block', special });
  others.forEach((spec, index) => {
    const depth = depthOfBodies(spec);
    if (depth !== undefined)
      specs.push({ type: 'inner', depth, argument: index < others.length - 1 ? index : undefined });
  });
  return specs;
}

/** The value of the key at `offset`, if that is in the metadata or the attribute map of the definition of `name`. */
function declarationAt({ root, text }: Source, offset: number, name: string): Node | undefined {
  const [key, map, ...above] = pathTo(root, { start: offset, end: offset + KEY.length }).reverse();
  const isMetadata = above[0] !== undefined && kindOf(above[0]) === 'metadata';
  const definition = above[isMetadata ? 2 : 0];
  if (key?.text !== KEY || !map || kindOf(map) !== 'map' || !definition) return undefined;
  const definer = splitName(headOf(definition) ?? '').name;
  const [, named, ...rest] = definer.startsWith('def') ? valuesOf(definition) : [];
  const isInBody = rest.some((form) => kindOf(form) === 'vector' && form.startIndex < offset);
  const isOfName = isMetadata ? above[1]?.id === named?.id : !isInBody && !/^def(once)?$/.test(definer);
  return isOfName && symbolText(named) === name ? keptFormsAfter(text, map, key.endIndex, 1)[0] : undefined;
}

export type DeclaredRules = (head: string) => Rule | undefined;

/** Null for a file that declares none. */
export function declaredRules(source: Source): DeclaredRules | null {
  const { text } = source;
  const mentions: { offset: number; form: string }[] = [];
  for (let offset = text.indexOf(KEY); offset >= 0; offset = text.indexOf(KEY, offset + 1)) {
    const end = text.indexOf('\n(', offset);
    mentions.push({
      offset,
      form: text.slice(text.lastIndexOf('\n(', offset) + 1, end < 0 ? undefined : end),
    });
  }
  if (mentions.length === 0) return null;
  return (head) => {
    // The text narrows the search first, since in a large file each look at the tree may cost a parse.
    const likely = mentions.filter(({ form }) =>
      [' ', '\n', '\t', '}'].some((gap) => form.includes(gap + head)),
    );
    const value = likely.flatMap(({ offset }) => declarationAt(source, offset, head) ?? []).at(-1);
    const specs = value ? specsOf(value) : [];
    return specs.length > 0 ? { key: head, specs } : undefined;
  };
}
