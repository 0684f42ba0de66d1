"use strict";
Object.defineProperty(exports, "__esModule", { value: true });
exports.LIMITS = void 0;
exports.LIMITS = {
    lineLength: 10_000,
    injections: 6_000,
};
