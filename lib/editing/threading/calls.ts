// Which lists can be steps of a thread, and which forms can be moved between them.
import type { Node } from 'web-tree-sitter';
import { asArgument, isSplice, type Position } from '../../syntax/arguments';
import type { Container } from '../../syntax/containers';
import { headOf, splitName } from '../../syntax/forms';
import { kindOf, valueOf, valuesOf } from '../../syntax/nodes';
import * as words from '../../syntax/vocabulary';

export const ARROWS = { first: '->', last: '->>' } as const;

export const positionOfArrow = (call: Node): Position | undefined =>
  (['first', 'last'] as const).find((position) => ARROWS[position] === words.coreName(headOf(call)));

/** Why `form` may be read as no form or as several, if it may. */
export function whyNotOneForm(form: Node): string | null {
  if (isSplice(form)) return 'A spliced form can stand for any number of forms.';
  if (kindOf(form) !== 'conditional') return null;
  const features = valuesOf(form).flatMap(({ text }, index) => (index % 2 === 0 ? text : []));
  const isAlwaysRead =
    features.includes(':default') || (features.includes(':clj') && features.includes(':cljs'));
  return isAlwaysRead ? null : 'On some platforms the reader conditional stands for no form.';
}

/** Why the list does not read as a function call, if it does not. */
export function whyNotFunctionCall(list: Node): string | null {
  const first = valueOf(list);
  const head = headOf(list);
  if (head === null) {
    const isCallable = first && !isSplice(first) && !['vector', 'conditional'].includes(kindOf(first));
    return isCallable ? null : 'This list does not start with a function.';
  }
  const name = words.coreName(head) ?? '';
  const isMacro =
    (words.CONTROL_FORMS.has(name) && !words.FUNCTION_LIKE_MACROS.has(name)) ||
    words.BINDING_FORMS.has(splitName(head).name) ||
    words.TEST_FORMS.has(splitName(head).name) ||
    words.threadedPositionOf(head) ||
    words.definerFor(head, []);
  return isMacro ? `${head} is a macro or a special form, not a function.` : null;
}

/** `is` goes by the head of its argument: to report a failure, and for forms such as `match?` that only it knows. */
export const isAsserted = (list: Container): boolean => splitName(asArgument(list)?.head ?? '').name === 'is';
