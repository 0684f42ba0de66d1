// Where forms go two by two: maps, bindings, reader conditionals and clauses.
import type { Node } from 'web-tree-sitter';
import type { Container } from './containers';
import { headOf, splitName } from './forms';
import { isRemark, keptFormsAfter } from './navigation';
import { kindOf, valuesOf } from './nodes';
import type { Span } from './text';
import { BINDING_FORMS, CLAUSE_FORMS, coreName, THREAD_FIRST_FORMS } from './vocabulary';

const leadingForms = (text: string, container: Container, count: number): Node[] =>
  keptFormsAfter(text, container.node, container.inside.start, count);

const isFirstArgument = (text: string, form: Node, call: Container): boolean =>
  leadingForms(text, call, 2)[1]?.id === form.id;

function isBindingVector(text: string, { form, parent }: Container): boolean {
  if (!parent?.isCollection) return false;
  const head = headOf(parent.node);
  // Libraries keep these names for their own binding macros, as in `p/let`.
  if (head !== null) return BINDING_FORMS.has(splitName(head).name) && isFirstArgument(text, form, parent);
  if (kindOf(parent.node) !== 'vector' || !parent.parent || headOf(parent.parent.node) === null) return false;
  const bindings = valuesOf(parent.node);
  const modifier = bindings[bindings.findIndex(({ id }) => id === form.id) - 1];
  return modifier?.text === ':let' && isBindingVector(text, parent);
}

function isThreadedInto(text: string, { form, parent }: Container): boolean {
  if (!parent || !THREAD_FIRST_FORMS.has(coreName(headOf(parent.node)) ?? '')) return false;
  return !isFirstArgument(text, form, parent);
}

/** How many forms come before the first pair, or undefined where there are no pairs. */
function formsBeforePairs(text: string, container: Container): number | undefined {
  const kind = kindOf(container.node);
  if (kind === 'map' || kind === 'conditional') return 0;
  if (kind === 'vector') return isBindingVector(text, container) ? 0 : undefined;
  const count = CLAUSE_FORMS.get(coreName(headOf(container.node)) ?? '');
  return count !== undefined && count > 1 && isThreadedInto(text, container) ? count - 1 : count;
}

/** The container's pairs in order. A form left over at the end, like the default of `case`, is in none. */
export function pairsIn(text: string, container: Container): Span[] {
  const skipped = formsBeforePairs(text, container);
  if (skipped === undefined) return [];
  const forms = valuesOf(container.node).filter((form) => !isRemark(text, form));
  const pairs: Span[] = [];
  for (let index = skipped; index < forms.length; index += 2) {
    const key = forms[index];
    // `condp` has clauses of three: test :>> function.
    if (skipped === CLAUSE_FORMS.get('condp') && forms[index + 1]?.text === ':>>') index++;
    const value = forms[index + 1];
    if (key && value) pairs.push({ start: key.startIndex, end: value.endIndex });
  }
  return pairs;
}
