"use strict";
Object.defineProperty(exports, "__esModule", { value: true });
exports.isInternalError = exports.NON_ASCII_FAULT = exports.hasNonAscii = void 0;
exports.likelyCause = likelyCause;
const scan_1 = require("../syntax/scan");
const INTERNAL_ERROR = -32603;
const hasNonAscii = (file) => /[^ -~]/.test(file);
exports.hasNonAscii = hasNonAscii;
exports.NON_ASCII_FAULT = 'clojure-lsp misreads a path with a character outside ASCII';
const isInternalError = (error) => error?.code === INTERNAL_ERROR;
exports.isInternalError = isInternalError;
function likelyCause(file, text = '') {
    if ((0, exports.hasNonAscii)(file))
        return `The likely cause is that ${exports.NON_ASCII_FAULT}: ${file}`;
    if (!(0, scan_1.isBalanced)(text))
        return `The likely cause is a bracket or quote without its partner in ${file}`;
    return `The likely cause is code or configuration that it cannot read, in or for ${file}`;
}
