// Rainbow brackets.
import type { Context } from '../names/context';
import { isCollection } from '../syntax/nodes';

const SCOPES = [1, 2, 3, 4, 5, 6].map((depth) => `meta.bracket.depth-${depth}.clojure`);

function depthOf(bracket: Context): number {
  const { openBrackets } = bracket.reading;
  if (bracket.parent?.isBroken) return openBrackets.depthOfBracket(bracket.start);
  let depth = 0;
  for (let part = bracket; part.parent; part = part.parent) {
    if (part.parent.isBroken) return depth + openBrackets.at(part.start).length;
    // Metadata is a child of the collection that it stands in front of.
    if (isCollection(part.parent) && part.kind !== 'metadata') depth++;
  }
  return depth;
}

/** None for a closer that closes nothing. */
export const bracketScope = (bracket: Context): string | undefined =>
  SCOPES[(depthOf(bracket) - 1) % SCOPES.length];
