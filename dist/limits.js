"use strict";
Object.defineProperty(exports, "__esModule", { value: true });
exports.LIMITS = void 0;
exports.LIMITS = {
    lineLength: 10_000,
    injections: 1_000,
    tokenLength: 100_000,
    parsedAtOnce: 100_000,
    wholeTree: 500_000,
    allTrees: 5_000_000,
    fileSize: 20_000_000,
};
