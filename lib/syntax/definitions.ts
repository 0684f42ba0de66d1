// Reading a definition: which form is its name, and which its docstring.
import type { Node } from 'web-tree-sitter';
import { definerFor, type Definer, type DefinitionKind } from './definers';
import { headOf } from './forms';
import { keptFormsAfter } from './navigation';
import { branchesOf, isCall, kindOf, valueOf, valuesOf } from './nodes';

export interface Definition {
  kind: DefinitionKind;
  /** Several where a reader conditional picks the name, none where a macro computes it. */
  names: Node[];
  docstring?: Node;
  /** The dispatch value of a `defmethod`. */
  dispatch?: Node;
}

function namesIn(form: Node | undefined): Node[] {
  if (!form) return [];
  const candidates = kindOf(form) === 'conditional' ? branchesOf(form) : [form];
  return candidates.filter((node) => kindOf(node) === 'symbol');
}

export function definitionOf(text: string, list: Node, extraDefiners: readonly string[]): Definition | null {
  const head = headOf(list);
  const definer = head === null ? undefined : definerFor(head, extraDefiners);
  return definer ? definitionBy(definer, text, list) : null;
}

export function definitionBy(definer: Definer, text: string, list: Node): Definition {
  const [name, ...rest] = keptFormsAfter(text, list, valueOf(list)?.endIndex ?? 0, 5);
  if (name && kindOf(name) === 'keyword') {
    return { kind: definer.kind === 'variable' ? 'spec' : definer.kind, names: [name] };
  }
  // Schema and Malli put `:- Type` between the name and the docstring.
  const [second, third] = rest[0]?.text === ':-' ? rest.slice(2) : rest;
  const mayBeDocumented = definer.docstring === 'always' || (definer.docstring === 'before-value' && third);
  return {
    kind: definer.kind,
    names: namesIn(name),
    docstring: mayBeDocumented && second && kindOf(second) === 'string' ? second : undefined,
    dispatch: definer.kind === 'method' ? second : undefined,
  };
}

/** A method as `defprotocol` or `definterface` declares it: `(name [this] "Docstring.")`. */
export function signatureOf(list: Node): Definition | null {
  if (!isCall(list)) return null;
  const [name, ...rest] = valuesOf(list);
  return { kind: 'method', names: namesIn(name), docstring: rest.find((form) => kindOf(form) === 'string') };
}
