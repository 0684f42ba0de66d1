// Where the dialects that share the grammar differ.

export interface Dialect {
  /** Whether `event.target` is a property of the local `event`. */
  hasDottedLocals?: boolean;
  /** `2J` */
  hasImaginaryNumbers?: boolean;
  /** What its strings accept besides Clojure's escapes, by the string's tag. */
  escapes?: Map<string | null, RegExp>;
  /** The tag of a string that has code between braces. */
  formatTag?: string;
  /** Its own macros, each with the one of Clojure's that it is like. */
  macros?: Record<string, string>;
}

const BASILISP: Dialect = {
  hasImaginaryNumbers: true,
  escapes: new Map([
    [null, /^\\([av]|[uU]([\da-fA-F]{4}){1,2})/],
    ['f', /^\\([av{]|[uU]([\da-fA-F]{4}){1,2})/],
    // As in Python's bytes, an unknown escape stands for itself.
    ['b', /^\\(x[\da-fA-F]{2}|[^x\r\n])/],
  ]),
  formatTag: 'f',
  macros: { with: 'let', defasync: 'defn' },
};

const BY_EXTENSION: [RegExp, Dialect][] = [
  [/\.(clj[cs]|cljs\.hl|nbb)$/, { hasDottedLocals: true }],
  [/\.lpy$/, BASILISP],
  [/\.jank$/, { escapes: new Map([[null, /^\\[av?]/]]) }],
];

export const dialectOf = (file = ''): Dialect =>
  BY_EXTENSION.find(([extension]) => extension.test(file))?.[1] ?? {};
