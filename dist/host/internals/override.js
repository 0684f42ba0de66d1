"use strict";
Object.defineProperty(exports, "__esModule", { value: true });
exports.override = override;
const atom_1 = require("atom");
const notices_1 = require("../notices");
function override(feature, target, name, wrap) {
    const previous = target[name];
    if (typeof previous !== 'function') {
        (0, notices_1.warnOfMissingApi)(feature, name);
        return new atom_1.Disposable();
    }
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
