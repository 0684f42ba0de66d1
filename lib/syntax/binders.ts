// The forms that bind names, by the shape of their arguments. lib/names/ reads each shape.

const NAMES_BY_SHAPE = {
  /** `(let [pattern value …] body)`, with the modifiers of `for`. */
  let: `doseq dotimes for for-all go-loop js-await let let* loop loop* simple-benchmark when-first when-let
    when-some with-let with-local-vars with-open`,
  /** The same, but the else branch sees none of the names. */
  'if-let': 'if-let if-some',
  /** `(binding [var value …] body)`, which makes no local. */
  binding: 'binding with-redefs',
  fn: 'bound-fn fn fn*',
  letfn: 'letfn letfn*',
  defn: 'definline defn defn-',
  defmacro: 'defmacro',
  defmethod: 'defmethod',
  deftype: 'defrecord deftype',
  reify: 'reify reify*',
  extend: 'extend-protocol extend-type specify specify!',
  proxy: 'proxy',
  /** `(this-as name body)` */
  'this-as': 'async this-as',
  catch: 'catch',
  'as->': 'as->',
  amap: 'amap',
  areduce: 'areduce',
  'alt!': 'alt! alt!!',
  are: 'are',
  // In the rest, some symbols name a var or a member, whatever locals there are.
  var: 'declare var',
  memfn: 'memfn',
  'proxy-super': 'proxy-super',
  '.': '.',
  '..': '..',
} as const;

export type Shape = keyof typeof NAMES_BY_SHAPE;

/** By name alone, since libraries keep these names for their own macros, as in `p/let` and `s/defn`. */
export const SHAPES = new Map(
  Object.entries(NAMES_BY_SHAPE).flatMap(([shape, names]) =>
    names.split(/\s+/).map((name) => [name, shape as Shape]),
  ),
);

export const namesOfShape = (...shapes: Shape[]): string[] =>
  [...SHAPES].filter(([, shape]) => shapes.includes(shape)).map(([name]) => name);
