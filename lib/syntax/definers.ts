// The heads that define a name.
import { splitName } from './forms';

export type DefinitionKind =
  | 'namespace'
  | 'variable'
  | 'function'
  | 'macro'
  | 'test'
  | 'multimethod'
  | 'method'
  | 'protocol'
  | 'record'
  | 'type'
  | 'spec'
  | 'handler';

export interface Definer {
  kind: DefinitionKind;
  /** Whether a string after the name documents it: always, or only when a value follows. */
  docstring?: 'always' | 'before-value';
  /** Nothing is known of what follows the name. */
  isOpaque?: boolean;
}

const DEFINERS = new Map<string, Definer>([
  ['ns', { kind: 'namespace', docstring: 'always' }],
  ['def', { kind: 'variable', docstring: 'before-value' }],
  ['defonce', { kind: 'variable', docstring: 'before-value' }],
  ['goog-define', { kind: 'variable' }],
  ['defn', { kind: 'function', docstring: 'always' }],
  ['defn-', { kind: 'function', docstring: 'always' }],
  ['definline', { kind: 'function', docstring: 'always' }],
  ['defmacro', { kind: 'macro', docstring: 'always' }],
  ['defmulti', { kind: 'multimethod', docstring: 'always' }],
  ['defmethod', { kind: 'method' }],
  ['defprotocol', { kind: 'protocol', docstring: 'always' }],
  ['definterface', { kind: 'protocol' }],
  ['defrecord', { kind: 'record' }],
  ['defstruct', { kind: 'record' }],
  ['deftype', { kind: 'type' }],
  ['deftest', { kind: 'test' }],
  ['deftest-', { kind: 'test' }],
  ['defspec', { kind: 'test' }],
  ['fdef', { kind: 'spec' }],
]);

const EXTRA_DEFINER: Definer = { kind: 'function', docstring: 'before-value', isOpaque: true };

/** Libraries wrap the core definers under the same names (`s/defn`, `mu/defn`), so the namespace is ignored. */
export function definerFor(head: string, extraDefiners: readonly string[]): Definer | undefined {
  const { namespace, name } = splitName(head);
  const definer = name === 'ns' && namespace !== null ? undefined : DEFINERS.get(name);
  return (
    definer ?? (extraDefiners.includes(head) || extraDefiners.includes(name) ? EXTRA_DEFINER : undefined)
  );
}

// `defc` and `defstate`, but not the English words that begin alike.
const DEFINER_NAME = /^def(?!ault|lat[eio]|lect|icit|init[ei]|ect|eat|en[cds]e?\b|rag|er(r[ae]|s?\b))[^.]+$/;

/** At the top level such a head is taken for a definer. */
export const isNamedLikeDefiner = (head: string): boolean => DEFINER_NAME.test(splitName(head).name);

/** re-frame's `reg-sub`, `reg-event-db` and the rest, which define the keyword after them. */
export const isRegistrar = (head: string): boolean => splitName(head).name.startsWith('reg-');
