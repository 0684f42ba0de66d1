// Where forms go two by two: maps, bindings, reader conditionals, clauses, and calls such as `assoc`.
import { asArgument, placeOf, threadedInto } from './arguments';
import type { Container } from './containers';
import { headOf, splitName } from './forms';
import { isRemark } from './navigation';
import { kindOf, valuesOf } from './nodes';
import type { Span } from './text';
import { BINDING_FORMS, CLAUSE_FORMS, coreName, PAIR_FUNCTIONS } from './vocabulary';

function isBindingVector(vector: Container): boolean {
  const { form, parent } = vector;
  const argument = asArgument(vector);
  // Libraries keep these names for their own binding macros, as in `p/let`.
  if (argument) return BINDING_FORMS.has(splitName(argument.head).name) && placeOf(argument) === 1;
  if (!parent || kindOf(parent.node) !== 'vector' || !isBindingVector(parent)) return false;
  const bindings = valuesOf(parent.node);
  return bindings[bindings.findIndex(({ id }) => id === form.id) - 1]?.text === ':let';
}

/** How many forms come before the first pair, or undefined where there are no pairs. */
function formsBeforePairs(container: Container): number | undefined {
  const kind = kindOf(container.node);
  if (kind === 'map' || kind === 'conditional') return 0;
  if (kind === 'vector') return isBindingVector(container) ? 0 : undefined;
  const name = coreName(headOf(container.node)) ?? '';
  const count = CLAUSE_FORMS.get(name) ?? PAIR_FUNCTIONS.get(name);
  if (count === undefined || threadedInto(container) !== 'first') return count;
  // What is threaded in comes before the pairs, or else is the first half of one.
  return count > 1 ? count - 1 : count + 1;
}

/** The container's pairs in order. A form left over at the end, like the default of `case`, is in none. */
export function pairsIn(text: string, container: Container): Span[] {
  const skipped = formsBeforePairs(container);
  if (skipped === undefined) return [];
  const forms = valuesOf(container.node).filter((form) => !isRemark(text, form));
  const isCondp = coreName(headOf(container.node)) === 'condp';
  const pairs: Span[] = [];
  for (let index = skipped; index < forms.length; index += 2) {
    const key = forms[index];
    // `condp` has clauses of three: test :>> function.
    if (isCondp && forms[index + 1]?.text === ':>>') index++;
    const value = forms[index + 1];
    if (key && value) pairs.push({ start: key.startIndex, end: value.endIndex });
  }
  return pairs;
}
