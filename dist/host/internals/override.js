"use strict";
Object.defineProperty(exports, "__esModule", { value: true });
exports.has = has;
exports.override = override;
const atom_1 = require("atom");
const notices_1 = require("../notices");
function has(feature, target, ...names) {
    const missing = names.find((name) => typeof target[name] !== 'function');
    if (missing)
        (0, notices_1.warnOfMissingApi)(feature, missing);
    return !missing;
}
function override(feature, target, name, wrap) {
    if (!has(feature, target, name))
        return new atom_1.Disposable();
    const previous = target[name];
    const wasOwn = Object.hasOwn(target, name);
    const original = previous.bind(target);
    let current = wrap(original);
    const installed = ((...args) => current(...args));
    target[name] = installed;
    return new atom_1.Disposable(() => {
        current = original;
        if (target[name] !== installed)
            return;
        if (wasOwn)
            target[name] = previous;
        else
            Reflect.deleteProperty(target, name);
    });
}
