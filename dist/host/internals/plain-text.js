"use strict";
Object.defineProperty(exports, "__esModule", { value: true });
exports.makePlain = exports.isPlain = exports.largestFor = exports.canParseInPart = exports.LARGE_FILES = void 0;
exports.renewMode = renewMode;
const limits_1 = require("../../limits");
const override_1 = require("./override");
const types_1 = require("./types");
exports.LARGE_FILES = 'the highlighting of large files';
const canParseInPart = (mode) => (0, override_1.has)(exports.LARGE_FILES, mode, 'parse', 'parseAsync', 'bufferDidChange', 'buildHighlightIterator', 'emitRangeUpdate', 'getOrCreateParserForLanguage');
exports.canParseInPart = canParseInPart;
const largestFor = (mode) => (0, exports.canParseInPart)(mode) ? limits_1.LIMITS.fileSize : limits_1.LIMITS.wholeTree;
exports.largestFor = largestFor;
const isPlain = (buffer) => (0, types_1.modeOf)(buffer).grammar === (0, types_1.registry)().nullGrammar;
exports.isPlain = isPlain;
function renewMode(buffer, grammar) {
    if (!(0, override_1.has)(exports.LARGE_FILES, (0, types_1.registry)(), 'languageModeForGrammarAndBuffer'))
        return;
    buffer.setLanguageMode((0, types_1.registry)().languageModeForGrammarAndBuffer(grammar, buffer));
}
const makePlain = (buffer) => renewMode(buffer, (0, types_1.registry)().nullGrammar);
exports.makePlain = makePlain;
