"use strict";
var __createBinding = (this && this.__createBinding) || (Object.create ? (function(o, m, k, k2) {
    if (k2 === undefined) k2 = k;
    var desc = Object.getOwnPropertyDescriptor(m, k);
    if (!desc || ("get" in desc ? !m.__esModule : desc.writable || desc.configurable)) {
      desc = { enumerable: true, get: function() { return m[k]; } };
    }
    Object.defineProperty(o, k2, desc);
}) : (function(o, m, k, k2) {
    if (k2 === undefined) k2 = k;
    o[k2] = m[k];
}));
var __setModuleDefault = (this && this.__setModuleDefault) || (Object.create ? (function(o, v) {
    Object.defineProperty(o, "default", { enumerable: true, value: v });
}) : function(o, v) {
    o["default"] = v;
});
var __importStar = (this && this.__importStar) || (function () {
    var ownKeys = function(o) {
        ownKeys = Object.getOwnPropertyNames || function (o) {
            var ar = [];
            for (var k in o) if (Object.prototype.hasOwnProperty.call(o, k)) ar[ar.length] = k;
            return ar;
        };
        return ownKeys(o);
    };
    return function (mod) {
        if (mod && mod.__esModule) return mod;
        var result = {};
        if (mod != null) for (var k = ownKeys(mod), i = 0; i < k.length; i++) if (k[i] !== "default") __createBinding(result, mod, k[i]);
        __setModuleDefault(result, mod);
        return result;
    };
})();
Object.defineProperty(exports, "__esModule", { value: true });
exports.isAsserted = exports.positionOfArrow = exports.ARROWS = void 0;
exports.whyNotOneForm = whyNotOneForm;
exports.whyNotFunctionCall = whyNotFunctionCall;
const arguments_1 = require("../../syntax/arguments");
const forms_1 = require("../../syntax/forms");
const nodes_1 = require("../../syntax/nodes");
const words = __importStar(require("../../syntax/vocabulary"));
exports.ARROWS = { first: '->', last: '->>' };
const positionOfArrow = (call) => ['first', 'last'].find((position) => exports.ARROWS[position] === words.coreName((0, forms_1.headOf)(call)));
exports.positionOfArrow = positionOfArrow;
function whyNotOneForm(form) {
    if ((0, arguments_1.isSplice)(form))
        return 'A spliced form can stand for any number of forms.';
    if ((0, nodes_1.kindOf)(form) !== 'conditional')
        return null;
    const features = (0, nodes_1.valuesOf)(form).flatMap(({ text }, index) => (index % 2 === 0 ? text : []));
    const isAlwaysRead = features.includes(':default') || (features.includes(':clj') && features.includes(':cljs'));
    return isAlwaysRead ? null : 'On some platforms the reader conditional stands for no form.';
}
function whyNotFunctionCall(list) {
    const first = (0, nodes_1.valueOf)(list);
    const head = (0, forms_1.headOf)(list);
    if (head === null) {
        const isCallable = first && !(0, arguments_1.isSplice)(first) && !['vector', 'conditional'].includes((0, nodes_1.kindOf)(first));
        return isCallable ? null : 'This list does not start with a function.';
    }
    const name = words.coreName(head) ?? '';
    const isMacro = (words.CONTROL_FORMS.has(name) && !words.FUNCTION_LIKE_MACROS.has(name)) ||
        words.BINDING_FORMS.has((0, forms_1.splitName)(head).name) ||
        words.TEST_FORMS.has((0, forms_1.splitName)(head).name) ||
        words.threadedPositionOf(head) ||
        words.definerFor(head, []);
    return isMacro ? `${head} is a macro or a special form, not a function.` : null;
}
const isAsserted = (list) => (0, forms_1.splitName)((0, arguments_1.asArgument)(list)?.head ?? '').name === 'is';
exports.isAsserted = isAsserted;
