"use strict";
Object.defineProperty(exports, "__esModule", { value: true });
exports.TEST_FORMS = exports.FUNCTION_LIKE_MACROS = exports.QUOTING_FORMS = exports.METHOD_HOLDERS = exports.PAIR_FUNCTIONS = exports.CLAUSE_FORMS = exports.CONTROL_FORMS = exports.SPECIAL_FORMS = exports.BINDING_FORMS = exports.definerFor = void 0;
exports.coreName = coreName;
exports.threadedPositionOf = threadedPositionOf;
const binders_1 = require("./binders");
const forms_1 = require("./forms");
var definers_1 = require("./definers");
Object.defineProperty(exports, "definerFor", { enumerable: true, get: function () { return definers_1.definerFor; } });
const words = (text) => new Set(text.trim().split(/\s+/));
const CORE_NAMESPACES = words('clojure.core cljs.core core c basilisp.core cljd.core joker.core');
function coreName(symbol) {
    if (symbol === null)
        return null;
    const { namespace, name } = (0, forms_1.splitName)(symbol);
    return namespace === null || CORE_NAMESPACES.has(namespace) ? name : null;
}
exports.BINDING_FORMS = new Set((0, binders_1.namesOfShape)('let', 'if-let', 'binding'));
exports.SPECIAL_FORMS = words(`
  . case* catch def deftype* do finally fn* if js* let* letfn* loop* monitor-enter monitor-exit new quote recur
  reify* set! throw try var`);
exports.CONTROL_FORMS = new Set([
    ...exports.BINDING_FORMS,
    ...words(`
    . .. -> ->> amap and areduce as-> assert await bound-fn case case* catch comment cond cond-> cond->> condp
    declare delay deftype* do dosync doto exists? extend-protocol extend-type finally fn fn* future
    gen-class gen-interface go if if-not implements? import import-macros in-ns io! js* lazy-cat lazy-seq
    letfn letfn* locking memfn monitor-enter monitor-exit new or proxy proxy-super pvalues quote recur
    refer-clojure reify reify* require require-macros set! some-> some->> specify specify! sync this-as throw time
    try use var vswap! when when-not while with-bindings with-in-str with-loading-context with-out-str
    with-precision`),
]);
exports.CLAUSE_FORMS = new Map([
    ['cond', 1],
    ['case', 2],
    ['cond->', 2],
    ['cond->>', 2],
    ['condp', 3],
]);
function threadedPositionOf(head) {
    const { name } = (0, forms_1.splitName)(head);
    if (name === 'doto' || name === '..' || (name.endsWith('->') && name !== 'as->'))
        return 'first';
    return name.endsWith('->>') ? 'last' : null;
}
exports.PAIR_FUNCTIONS = new Map([
    ['array-map', 1],
    ['hash-map', 1],
    ['js-obj', 1],
    ['sorted-map', 1],
    ['assoc', 2],
    ['assoc!', 2],
    ['sorted-map-by', 2],
    ['struct-map', 2],
]);
exports.METHOD_HOLDERS = new Set([
    ...(0, binders_1.namesOfShape)('deftype', 'reify', 'extend', 'proxy'),
    ...words('definterface defprotocol deftype*'),
]);
exports.QUOTING_FORMS = words('gen-class gen-interface import ns quote refer-clojure');
exports.FUNCTION_LIKE_MACROS = words('and or');
exports.TEST_FORMS = words('are is testing thrown? thrown-with-msg?');
