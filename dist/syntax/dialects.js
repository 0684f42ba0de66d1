"use strict";
Object.defineProperty(exports, "__esModule", { value: true });
exports.dialectOf = void 0;
const BASILISP = {
    hasImaginaryNumbers: true,
    escapes: new Map([
        [null, /^\\([av]|[uU]([\da-fA-F]{4}){1,2})/],
        ['f', /^\\([av{]|[uU]([\da-fA-F]{4}){1,2})/],
        ['b', /^\\(x[\da-fA-F]{2}|[^x\r\n])/],
    ]),
    formatTag: 'f',
    macros: { with: 'let', defasync: 'defn' },
};
const BY_EXTENSION = [
    [/\.(clj[cs]|cljs\.hl|nbb)$/, { hasDottedLocals: true }],
    [/\.lpy$/, BASILISP],
    [/\.jank$/, { escapes: new Map([[null, /^\\[av?]/]]) }],
];
const dialectOf = (file = '') => BY_EXTENSION.find(([extension]) => extension.test(file))?.[1] ?? {};
exports.dialectOf = dialectOf;
