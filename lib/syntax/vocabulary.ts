// What Clojure's own names mean. Syntax alone cannot know what a macro does, so these are lists.
import { namesOfShape } from './binders';
import { splitName } from './forms';

export { definerFor, type Definer, type DefinitionKind } from './definers';

const words = (text: string): Set<string> => new Set(text.trim().split(/\s+/));

const CORE_NAMESPACES = words('clojure.core cljs.core core c basilisp.core cljd.core joker.core');

/** The name of a symbol that may be Clojure's own, as `let` or `clojure.core/let`; otherwise null. */
export function coreName(symbol: string | null): string | null {
  if (symbol === null) return null;
  const { namespace, name } = splitName(symbol);
  return namespace === null || CORE_NAMESPACES.has(namespace) ? name : null;
}

/** Heads whose first argument is a vector of names and values. */
export const BINDING_FORMS = new Set(namesOfShape('let', 'if-let', 'binding'));

/** The heads that the compiler knows before it looks for a local. */
export const SPECIAL_FORMS = words(`
  . case* catch def deftype* do finally fn* if js* let* letfn* loop* monitor-enter monitor-exit new quote recur
  reify* set! throw try var`);

/** Special forms and core macros, apart from the definers. */
export const CONTROL_FORMS = new Set([
  ...BINDING_FORMS,
  ...words(`
    . .. -> ->> amap and areduce as-> assert await bound-fn case case* catch comment cond cond-> cond->> condp
    declare delay deftype* do dosync doto exists? extend-protocol extend-type finally fn fn* future
    gen-class gen-interface go if if-not implements? import import-macros in-ns io! js* lazy-cat lazy-seq
    letfn letfn* locking memfn monitor-enter monitor-exit new or proxy proxy-super pvalues quote recur
    refer-clojure reify reify* require require-macros set! some-> some->> specify specify! sync this-as throw time
    try use var vswap! when when-not while with-bindings with-in-str with-loading-context with-out-str
    with-precision`),
]);

/** How many forms, the head included, come before the test and result pairs. */
export const CLAUSE_FORMS = new Map([
  ['cond', 1],
  ['case', 2],
  ['cond->', 2],
  ['cond->>', 2],
  ['condp', 3],
]);

/** Macros that supply one argument of each of their steps, and which. Libraries name theirs alike, with an arrow. */
export function threadedPositionOf(head: string): 'first' | 'last' | null {
  const { name } = splitName(head);
  if (name === 'doto' || name === '..' || (name.endsWith('->') && name !== 'as->')) return 'first';
  return name.endsWith('->>') ? 'last' : null;
}

/** Functions that take keys and values: how many forms, the head included, come before the first key. */
export const PAIR_FUNCTIONS = new Map([
  ['array-map', 1],
  ['hash-map', 1],
  ['js-obj', 1],
  ['sorted-map', 1],
  ['assoc', 2],
  ['assoc!', 2],
  ['sorted-map-by', 2],
  ['struct-map', 2],
]);

/** Macros whose lists are methods, not calls. */
export const METHOD_HOLDERS = new Set([
  ...namesOfShape('deftype', 'reify', 'extend', 'proxy'),
  ...words('definterface defprotocol deftype*'),
]);

/** Macros that take the lists in them as data, at any depth. */
export const QUOTING_FORMS = words('gen-class gen-interface import ns quote refer-clojure');

/** Macros that read like functions, and so make good steps of a thread. */
export const FUNCTION_LIKE_MACROS = words('and or');

/** The macros of clojure.test, and the forms that `is` knows by their heads. */
export const TEST_FORMS = words('are is testing thrown? thrown-with-msg?');
