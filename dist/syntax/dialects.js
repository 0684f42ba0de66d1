"use strict";
Object.defineProperty(exports, "__esModule", { value: true });
exports.dialectOf = exports.CLOJURE_DIALECT = void 0;
exports.CLOJURE_DIALECT = {};
const BY_EXTENSION = [
    [/\.(clj[cs]|cljs\.hl|nbb)$/, { hasDottedLocals: true }],
    [/\.lpy$/, { macros: { with: 'let', defasync: 'defn' } }],
];
const dialectOf = (file = '') => BY_EXTENSION.find(([extension]) => extension.test(file))?.[1] ?? exports.CLOJURE_DIALECT;
exports.dialectOf = dialectOf;
