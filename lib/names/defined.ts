// What a form defines where it stands, and which of its parts are the name and the docstring.
import { SHAPES } from '../syntax/binders';
import { definerFor, isNamedLikeDefiner, isRegistrar, type Definer } from '../syntax/definers';
import { definitionBy, type Definition } from '../syntax/definitions';
import { bareStart } from '../syntax/forms';
import { formBeside, keptFormsAfter } from '../syntax/navigation';
import { kindOf } from '../syntax/nodes';
import { coreName } from '../syntax/vocabulary';
import { Bindings } from './bindings';
import type { Context } from './context';
import { readPossibleFunction } from './functions';
import { Form, next } from './reader';

const holdsTopLevelForms = ({ kind, head }: Context): boolean =>
  kind === 'conditional' || ['do', 'comment'].includes(coreName(head) ?? '');

export function isTopLevel(context: Context): boolean {
  let { parent, start } = context;
  while (parent && !parent.isBroken && holdsTopLevelForms(parent)) ({ parent, start } = parent);
  return parent?.isBroken ? context.reading.openBrackets.at(start).length === 0 : !parent?.parent;
}

function guessDefiner({ reading, node, isBroken }: Context): Definer {
  const forms = new Form(reading, bareStart(node), isBroken).elements();
  const isFunction = next(forms) && next(forms) && readPossibleFunction(new Bindings(), forms);
  return { kind: isFunction ? 'function' : 'variable', docstring: 'before-value' };
}

export function definitionAt(list: Context, head: string): Definition | null {
  const { text, settings } = list.reading;
  const definer = definerFor(head, settings.extraDefiners);
  if (definer) return definitionBy(definer, text, list.node);
  if (isRegistrar(head)) {
    const [name] = keptFormsAfter(text, list.node, list.headEnd, 1);
    return name && kindOf(name) === 'keyword' ? { kind: 'handler', names: [name] } : null;
  }
  if (!isNamedLikeDefiner(head) || !isTopLevel(list)) return null;
  const definition = definitionBy(guessDefiner(list), text, list.node);
  return definition.names.length > 0 ? definition : null;
}

/** Such a definition has no node, only a loose parenthesis. */
export function isNameInUnclosedDefinition({ parent, reading, mode, start, end }: Context): boolean {
  const openers = parent?.isBroken && mode === 'code' ? reading.openBrackets.at(start) : [];
  const opener = openers.at(-1);
  if (opener === undefined || reading.text[opener] !== '(') return false;
  const forms = new Form(reading, opener, true).elements();
  const head = reading.likeOf(next(forms)?.token ?? '');
  const isDefiner =
    definerFor(head, reading.settings.extraDefiners) ?? (openers.length === 1 && isNamedLikeDefiner(head));
  return isDefiner !== false && next(forms)?.end === end;
}

/** `step` in `(fn step [x] …)`. */
export function isFunctionName({ parent, start, reading }: Context): boolean {
  if (!parent || SHAPES.get(coreName(parent.head) ?? '') !== 'fn') return false;
  return keptFormsAfter(reading.text, parent.node, parent.headEnd, 1)[0]?.startIndex === start;
}

export const formBefore = ({ parent, start, reading }: Context) =>
  parent && formBeside(reading.text, parent.node, start, 'backward');

function isAttributeMap(map: Context): boolean {
  const definition = map.parent?.definition;
  if (!definition || definition.kind === 'variable' || definition.kind === 'handler') return false;
  const previous = formBefore(map);
  return definition.names.some(({ id }) => id === previous?.id);
}

export function isDocstring(string: Context | null): boolean {
  const parent = string?.parent;
  if (!parent) return false;
  if (parent.definition) return parent.definition.docstring?.startIndex === string.start;
  if (parent.kind !== 'map' || !(parent.parent?.kind === 'metadata' || isAttributeMap(parent))) return false;
  return formBefore(string)?.text === ':doc';
}
