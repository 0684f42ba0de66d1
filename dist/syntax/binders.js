"use strict";
Object.defineProperty(exports, "__esModule", { value: true });
exports.namesOfShape = exports.SHAPES = void 0;
const NAMES_BY_SHAPE = {
    let: `doseq dotimes for for-all go-loop js-await let let* loop loop* simple-benchmark when-first when-let
    when-some with-let with-local-vars with-open`,
    'if-let': 'if-let if-some',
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
    'this-as': 'async this-as',
    catch: 'catch',
    'as->': 'as->',
    amap: 'amap',
    areduce: 'areduce',
    'alt!': 'alt! alt!!',
    are: 'are',
    var: 'declare var',
    memfn: 'memfn',
    'proxy-super': 'proxy-super',
    '.': '.',
    '..': '..',
};
exports.SHAPES = new Map(Object.entries(NAMES_BY_SHAPE).flatMap(([shape, names]) => names.split(/\s+/).map((name) => [name, shape])));
const namesOfShape = (...shapes) => [...exports.SHAPES].filter(([, shape]) => shapes.includes(shape)).map(([name]) => name);
exports.namesOfShape = namesOfShape;
