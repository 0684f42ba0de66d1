"use strict";
Object.defineProperty(exports, "__esModule", { value: true });
exports.isTooLong = void 0;
exports.findInjections = findInjections;
exports.languageScopeFor = languageScopeFor;
const limits_1 = require("../limits");
const dimming_1 = require("../syntax/dimming");
const long_lines_1 = require("../syntax/long-lines");
const text_1 = require("../syntax/text");
const isTooLong = (host) => host.endIndex - host.startIndex > limits_1.LIMITS.tokenLength;
exports.isTooLong = isTooLong;
function findInjections(source, span, options) {
    const found = new Map();
    const parts = (0, text_1.subtract)(span, (0, long_lines_1.longLinesOf)(source.root.tree));
    for (const rules of options.rules) {
        for (const part of parts) {
            for (const injection of rules.find(source, part)) {
                const { host, language } = injection;
                if (host.endIndex <= part.start || host.startIndex >= part.end || (0, exports.isTooLong)(host))
                    continue;
                const rival = found.get(host.startIndex);
                if (rival && (options.isInstalled(rival.language) || !options.isInstalled(language)))
                    continue;
                if (!(0, dimming_1.isDimmed)(host, options))
                    found.set(host.startIndex, injection);
            }
        }
    }
    return found;
}
function languageScopeFor(scopeName) {
    if (scopeName === 'source.js.template-in-clojure')
        return 'source.js';
    return scopeName === 'source.regexp.java-in-clojure' ? null : scopeName;
}
