// Where the dialects that share the grammar differ.

export interface Dialect {
  /** Whether `event.target` is a property of the local `event`. */
  hasDottedLocals?: boolean;
  /** Its own macros, each with the one of Clojure's that it is like. */
  macros?: Record<string, string>;
}

export const CLOJURE_DIALECT: Dialect = {};

const BY_EXTENSION: [RegExp, Dialect][] = [
  [/\.(clj[cs]|cljs\.hl|nbb)$/, { hasDottedLocals: true }],
  [/\.lpy$/, { macros: { with: 'let', defasync: 'defn' } }],
];

export const dialectOf = (file = ''): Dialect =>
  BY_EXTENSION.find(([extension]) => extension.test(file))?.[1] ?? CLOJURE_DIALECT;
