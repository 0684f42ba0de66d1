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
exports.isMethod = isMethod;
exports.whyNotCode = whyNotCode;
const arguments_1 = require("../../syntax/arguments");
const containers_1 = require("../../syntax/containers");
const forms_1 = require("../../syntax/forms");
const navigation_1 = require("../../syntax/navigation");
const nodes_1 = require("../../syntax/nodes");
const words = __importStar(require("../../syntax/vocabulary"));
function isQuoted({ root }, list) {
    let isData = false;
    const templates = [];
    for (const node of (0, navigation_1.pathTo)(root, (0, nodes_1.extentOf)(list)).slice(0, -1)) {
        const kind = (0, nodes_1.kindOf)(node);
        if (kind === 'syntax-quote')
            templates.push(isData);
        else if (kind === 'unquote')
            isData = templates.pop() ?? isData;
        else
            isData ||= kind === 'quote' || words.QUOTING_FORMS.has(words.coreName((0, forms_1.headOf)(node)) ?? '');
    }
    return isData;
}
function isCaseConstant(text, container) {
    const argument = (0, arguments_1.asArgument)(container);
    if (!argument || words.coreName(argument.head) !== 'case' || (0, nodes_1.kindOf)(argument.form) === 'unquote')
        return false;
    const place = (0, arguments_1.placeOf)(argument);
    const hasResult = (0, navigation_1.keptFormsAfter)(text, argument.call.node, argument.form.endIndex, 1).length > 0;
    return place === null || (place % 2 === 0 && hasResult);
}
function isMethod(list) {
    const { parent } = list;
    const bindings = parent && (0, nodes_1.kindOf)(parent.node) === 'vector' ? (0, arguments_1.asArgument)(parent) : null;
    if (bindings && words.coreName(bindings.head) === 'letfn' && (0, arguments_1.placeOf)(bindings) === 1)
        return true;
    const argument = (0, arguments_1.asArgument)(list);
    if (!argument || (0, nodes_1.kindOf)(argument.form) === 'unquote')
        return false;
    return argument.head === '.'
        ? (0, arguments_1.placeOf)(argument) !== 1
        : words.METHOD_HOLDERS.has((0, forms_1.splitName)(argument.head).name);
}
function takesValueAsSyntax(form, firstStep) {
    const macro = (0, forms_1.headOf)(form) ?? '';
    const position = words.threadedPositionOf(macro);
    if (!position)
        return false;
    const isSyntaxTo = (step) => {
        const head = (0, forms_1.headOf)(step) ?? (0, forms_1.symbolText)(step) ?? '';
        const takesLast = words.threadedPositionOf(head) !== null || words.METHOD_HOLDERS.has(head);
        return (head === 'quote' ||
            (position === 'last' && takesLast) ||
            takesValueAsSyntax(step, position === 'first' ? 1 : 2));
    };
    const hasTests = words.CLAUSE_FORMS.has((0, forms_1.splitName)(macro).name);
    return (0, nodes_1.valuesOf)(form)
        .slice(firstStep)
        .some((step, index) => (!hasTests || index % 2 === 1) && isSyntaxTo(step));
}
function whyNotCode(source, list) {
    if (isQuoted(source, list.node) || (0, nodes_1.kindOf)(list.form) === 'tagged')
        return 'This list is data, not a call.';
    if ([...(0, containers_1.outwardsFrom)(list)].some((container) => isCaseConstant(source.text, container)))
        return 'This list is a constant of case, not a call.';
    if ([...(0, containers_1.outwardsFrom)(list.parent)].some(({ node }) => takesValueAsSyntax(node, 2)))
        return 'A form around this one threads into a macro that does not evaluate what it is given.';
    return isMethod(list) ? 'This list names or defines a method, and is not a call.' : null;
}
