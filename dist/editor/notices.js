"use strict";
Object.defineProperty(exports, "__esModule", { value: true });
exports.PACKAGE_NAME = void 0;
exports.isNews = isNews;
exports.warn = warn;
exports.warnOfMissingApi = warnOfMissingApi;
exports.noteLimit = noteLimit;
const limits_1 = require("../limits");
exports.PACKAGE_NAME = 'language-clojure-treesitter';
const shown = new WeakMap();
function isNews(subject, topic) {
    const topics = shown.get(subject) ?? new Set();
    shown.set(subject, topics);
    return topics.size < topics.add(topic).size;
}
function warn(title, detail) {
    atom.notifications.addWarning(title, { detail, dismissable: true });
}
function warnOfMissingApi(feature, api) {
    if (!isNews(atom, feature))
        return;
    warn(`${exports.PACKAGE_NAME}: ${feature} is unavailable`, `It needs ${api}, which Pulsar ${atom.getVersion()} lacks.`);
}
const count = (limit) => limits_1.LIMITS[limit].toLocaleString('en');
const STANDING_DOWN = {
    lineLength: `Lines over ${count('lineLength')} characters are not highlighted`,
    injections: `Only ${count('injections')} embedded snippets, regexes and links are highlighted in one file`,
};
function noteLimit(buffer, limit) {
    if (isNews(buffer, limit))
        atom.notifications.addInfo(STANDING_DOWN[limit], { detail: buffer.getPath() });
}
