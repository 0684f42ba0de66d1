"use strict";
Object.defineProperty(exports, "__esModule", { value: true });
exports.modeOf = exports.registry = void 0;
const registry = () => atom.grammars;
exports.registry = registry;
const modeOf = (buffer) => buffer.getLanguageMode();
exports.modeOf = modeOf;
