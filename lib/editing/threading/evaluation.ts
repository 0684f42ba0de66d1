// Which lists are evaluated as they stand. Only there does a threading form mean the same as the calls it stands for.
import type { Node } from 'web-tree-sitter';
import { asArgument, placeOf } from '../../syntax/arguments';
import { outwardsFrom, type Container } from '../../syntax/containers';
import { headOf, splitName, symbolText } from '../../syntax/forms';
import { keptFormsAfter, pathTo } from '../../syntax/navigation';
import { extentOf, kindOf, valuesOf, type Source } from '../../syntax/nodes';
import * as words from '../../syntax/vocabulary';

/** A syntax quote is taken for the code that it will become. */
function isQuoted({ root }: Source, list: Node): boolean {
  let isData = false;
  const templates: boolean[] = [];
  for (const node of pathTo(root, extentOf(list)).slice(0, -1)) {
    const kind = kindOf(node);
    if (kind === 'syntax-quote') templates.push(isData);
    else if (kind === 'unquote') isData = templates.pop() ?? isData;
    else isData ||= kind === 'quote' || words.QUOTING_FORMS.has(words.coreName(headOf(node)) ?? '');
  }
  return isData;
}

function isCaseConstant(text: string, container: Container): boolean {
  const argument = asArgument(container);
  if (!argument || words.coreName(argument.head) !== 'case' || kindOf(argument.form) === 'unquote')
    return false;
  const place = placeOf(argument);
  const hasResult = keptFormsAfter(text, argument.call.node, argument.form.endIndex, 1).length > 0;
  return place === null || (place % 2 === 0 && hasResult);
}

export function isMethod(list: Container): boolean {
  const { parent } = list;
  const bindings = parent && kindOf(parent.node) === 'vector' ? asArgument(parent) : null;
  if (bindings && words.coreName(bindings.head) === 'letfn' && placeOf(bindings) === 1) return true;
  const argument = asArgument(list);
  if (!argument || kindOf(argument.form) === 'unquote') return false;
  return argument.head === '.'
    ? placeOf(argument) !== 1
    : words.METHOD_HOLDERS.has(splitName(argument.head).name);
}

/** Whether a threading form passes its value to a macro that does not evaluate it, as `(->> a (-> b))` does. */
function takesValueAsSyntax(form: Node, firstStep: number): boolean {
  const macro = headOf(form) ?? '';
  const position = words.threadedPositionOf(macro);
  if (!position) return false;
  const isSyntaxTo = (step: Node) => {
    const head = headOf(step) ?? symbolText(step) ?? '';
    const takesLast = words.threadedPositionOf(head) !== null || words.METHOD_HOLDERS.has(head);
    return (
      head === 'quote' ||
      (position === 'last' && takesLast) ||
      takesValueAsSyntax(step, position === 'first' ? 1 : 2)
    );
  };
  const hasTests = words.CLAUSE_FORMS.has(splitName(macro).name);
  return valuesOf(form)
    .slice(firstStep)
    .some((step, index) => (!hasTests || index % 2 === 1) && isSyntaxTo(step));
}

/** Why the list is not evaluated, as far as syntax can tell. */
export function whyNotCode(source: Source, list: Container): string | null {
  if (isQuoted(source, list.node) || kindOf(list.form) === 'tagged') return 'This list is data, not a call.';
  if ([...outwardsFrom(list)].some((container) => isCaseConstant(source.text, container)))
    return 'This list is a constant of case, not a call.';
  if ([...outwardsFrom(list.parent)].some(({ node }) => takesValueAsSyntax(node, 2)))
    return 'A form around this one threads into a macro that does not evaluate what it is given.';
  return isMethod(list) ? 'This list names or defines a method, and is not a call.' : null;
}
