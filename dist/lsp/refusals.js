"use strict";
Object.defineProperty(exports, "__esModule", { value: true });
exports.ServerFault = exports.isInternalError = exports.NON_ASCII_FAULT = exports.hasNonAscii = void 0;
exports.likelyCause = likelyCause;
exports.reportRefusal = reportRefusal;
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
class ServerFault extends Error {
    showLog;
    constructor(cause, showLog) {
        super(`clojure-lsp failed. ${cause}\nIts log has the details: run "Clojure: Show Language Server Log".`);
        this.showLog = showLog;
    }
}
exports.ServerFault = ServerFault;
function reportRefusal(title, error) {
    const detail = error.message;
    const isShowing = atom.notifications
        .getNotifications()
        .some((notice) => notice.getDetail() === detail && !notice.isDismissed());
    const buttons = error instanceof ServerFault ? [{ text: 'Show Log', onDidClick: error.showLog }] : [];
    if (!isShowing)
        atom.notifications.addWarning(title, { detail, buttons, dismissable: true });
    return null;
}
