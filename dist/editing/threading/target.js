"use strict";
Object.defineProperty(exports, "__esModule", { value: true });
exports.callToThread = callToThread;
exports.formToUnwind = formToUnwind;
exports.whyNotHere = whyNotHere;
const arguments_1 = require("../../syntax/arguments");
const containers_1 = require("../../syntax/containers");
const forms_1 = require("../../syntax/forms");
const namespace_1 = require("../../syntax/namespace");
const nodes_1 = require("../../syntax/nodes");
const vocabulary_1 = require("../../syntax/vocabulary");
const calls_1 = require("./calls");
const evaluation_1 = require("./evaluation");
const callsAround = (container) => [...(0, containers_1.outwardsFrom)(container)].filter(({ node }) => (0, nodes_1.isCall)(node));
const isFunctionCall = (call) => (0, nodes_1.isCall)(call.node) &&
    !vocabulary_1.CONTROL_FORMS.has((0, vocabulary_1.coreName)((0, forms_1.headOf)(call.node)) ?? '') &&
    !(0, calls_1.whyNotFunctionCall)(call.node) &&
    !(0, evaluation_1.isMethod)(call) &&
    !(0, calls_1.isAsserted)(call);
function callAt(source, offset) {
    const container = (0, containers_1.containerAt)(source, offset);
    const isInCall = isFunctionCall(container) || (0, calls_1.positionOfArrow)(container.node);
    const call = (0, containers_1.insideOf)(source, isInCall ? (0, containers_1.elementAt)(source.text, container, offset) : (0, containers_1.currentForm)(source, offset)?.form);
    return call && (0, nodes_1.isCall)(call.node) ? call : null;
}
function beyondSteps(call) {
    const around = (0, arguments_1.threadedInto)(call) && (0, arguments_1.asArgument)(call);
    return around ? beyondSteps(around.call) : call;
}
function callToThread(source, offset, position) {
    const pointed = callAt(source, offset);
    const innermost = pointed ?? callsAround((0, containers_1.containerAt)(source, offset))[0];
    if (!innermost)
        return null;
    let call = beyondSteps(innermost);
    const isChosen = call === pointed || offset <= ((0, nodes_1.valueOf)(call.node)?.endIndex ?? offset);
    for (let { parent } = call; parent && (0, nodes_1.isCall)(parent.node); { parent } = call) {
        const [, ...args] = (0, nodes_1.valuesOf)(parent.node);
        if ((0, calls_1.positionOfArrow)(parent.node) === position && args[0]?.id === call.node.id)
            return beyondSteps(parent);
        const isThreaded = args.at(position === 'first' ? 0 : -1)?.id === call.node.id;
        const goesOn = (0, nodes_1.valuesOf)(call.node).length < 2 || (isThreaded && !isChosen && !(0, calls_1.positionOfArrow)(call.node));
        if (!goesOn || !isFunctionCall(parent) || (0, arguments_1.threadedInto)(parent))
            break;
        call = parent;
    }
    return call;
}
function formToUnwind(source, offset) {
    const isThreading = ({ node }) => (0, vocabulary_1.threadedPositionOf)((0, forms_1.headOf)(node) ?? '') !== null;
    const form = callsAround(callAt(source, offset) ?? (0, containers_1.containerAt)(source, offset)).find(isThreading);
    return form ? beyondSteps(form) : null;
}
function whyNotHere(source, list, position) {
    const arrow = calls_1.ARROWS[position];
    const library = (0, namespace_1.namespaceOf)(source).refers.get(arrow);
    const isOwn = library === undefined || (0, vocabulary_1.coreName)(`${library}/${arrow}`) !== null;
    return isOwn ? (0, evaluation_1.whyNotCode)(source, list) : `In this file ${arrow} is from ${library}.`;
}
