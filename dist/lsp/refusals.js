"use strict";
Object.defineProperty(exports, "__esModule", { value: true });
exports.ServerFault = void 0;
exports.reportRefusal = reportRefusal;
class ServerFault extends Error {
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
