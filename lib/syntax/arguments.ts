// Where a collection stands among the arguments of a call, and which argument a threading macro gives it.
import type { Node } from 'web-tree-sitter';
import type { Container } from './containers';
import { headOf, splitName } from './forms';
import { kindOf, valuesOf } from './nodes';
import { CLAUSE_FORMS, threadedPositionOf } from './vocabulary';

export type Position = 'first' | 'last';

export interface Argument {
  call: Container;
  head: string;
  /** The element of the call: the collection, or the reader conditional that holds it. */
  form: Node;
}

/** `~@` and `#?@` stand for any number of forms. */
export const isSplice = (form: Node): boolean =>
  form.type === 'unquote_splicing_lit' || form.type === 'splicing_read_cond_lit';

/** Looks through reader conditionals. Null unless the collection is an element of a call to a symbol. */
export function asArgument({ form, parent, isElement }: Container): Argument | null {
  if (!parent || !isElement) return null;
  const isInConditional =
    kindOf(parent.node) === 'conditional' ||
    (kindOf(parent.node) === 'vector' && parent.parent && isSplice(parent.parent.node));
  if (isInConditional) return asArgument(parent);
  const head = headOf(parent.node);
  return head === null ? null : { call: parent, head, form };
}

/** Counts the head as 0, and an argument that is threaded in before it. Null where a splice leaves no telling. */
export function placeOf({ call, form }: Argument): number | null {
  const before = valuesOf(call.node).filter(({ startIndex }) => startIndex < form.startIndex);
  if (isSplice(form) || before.some(isSplice)) return null;
  return before.length + Number(threadedInto(call) === 'first');
}

/** For a step of a threading macro, the argument that the macro supplies. */
export function threadedInto(container: Container): Position | null {
  const { form, node } = container;
  const argument = form.id === node.id || kindOf(form) === 'discard' ? asArgument(container) : null;
  const position = argument && threadedPositionOf(argument.head);
  if (!position) return null;
  const place = placeOf(argument);
  const hasTests = CLAUSE_FORMS.has(splitName(argument.head).name);
  return place === null || (place > 1 && (!hasTests || place % 2 === 1)) ? position : null;
}
