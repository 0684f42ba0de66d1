// The captures of the grammars that this package injects, settled as Pulsar would settle them in a layer.
import type { Node } from 'web-tree-sitter';
import { rangeOf, type Capture } from './captures';

/** Applies the two of Pulsar's capture settings that the queries use, and its `_TYPE_`. The result outlives the tree. */
export function settle(captures: Capture[]): Capture[] {
  const isFinal = new Map<string, boolean>();
  const kept: Capture[] = [];
  for (const { name, node, setProperties = {} } of captures) {
    const range = rangeOf(node);
    const key = `${range.startIndex}/${range.endIndex}`;
    if (isFinal.get(key) || (isFinal.has(key) && 'capture.shy' in setProperties)) continue;
    isFinal.set(key, 'capture.final' in setProperties);
    kept.push({ name: name.replace('_TYPE_', () => (node as Node).type), node: range });
  }
  return kept;
}
