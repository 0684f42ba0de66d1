"use strict";
Object.defineProperty(exports, "__esModule", { value: true });
exports.killLineBackward = exports.killLine = exports.killToStart = exports.killToEnd = exports.killForm = void 0;
exports.withSurplusSpace = withSurplusSpace;
const containers_1 = require("../syntax/containers");
const forms_1 = require("../syntax/forms");
const navigation_1 = require("../syntax/navigation");
const nodes_1 = require("../syntax/nodes");
const text_1 = require("../syntax/text");
const line_breaks_1 = require("./line-breaks");
const plan_1 = require("./plan");
const stretches_1 = require("./stretches");
const targets_1 = require("./targets");
function withSurplusSpace(text, { start, end, container }) {
    if (!container)
        return { start, end };
    const { node, inside } = container;
    const next = (0, navigation_1.childBeside)(text, node, end, 'forward');
    if (next && next.startIndex < inside.end) {
        const closesUp = (0, text_1.onOneLine)(text, end, next.startIndex) || (0, text_1.isFirstOnLine)(text, start) || start === inside.start;
        const isMark = (0, navigation_1.isRemark)(text, next) && (0, nodes_1.kindOf)(next) !== 'comment';
        return closesUp && !isMark
            ? { start, end: next.startIndex }
            : { start: (0, containers_1.startOfBlanks)(text, container, start), end };
    }
    const previous = (0, navigation_1.childBeside)(text, node, start, 'backward');
    return { start: previous && !(0, navigation_1.isRemark)(text, previous) ? previous.endIndex : start, end };
}
const killForm = (source, selection) => {
    const target = (0, targets_1.targetOf)(source, selection);
    if (!target?.container)
        return null;
    const span = withSurplusSpace(source.text, target);
    return { ...(0, plan_1.planWithCursor)([(0, plan_1.replacement)(source.text, span, '')], span.start), killed: target };
};
exports.killForm = killForm;
function delimitedBeside(source, offset, direction) {
    const isForward = direction === 'forward';
    const form = (0, containers_1.elementAt)(source.text, (0, containers_1.containerAt)(source, offset), isForward ? offset : offset - 1);
    if (!form || form.hasError || offset !== (isForward ? form.startIndex : form.endIndex))
        return null;
    const core = (0, forms_1.withoutPrefixes)(form);
    return (0, nodes_1.isCollection)(core) || (0, nodes_1.isQuotedText)(core) ? (0, nodes_1.spanOf)(form) : null;
}
function byLine(source, offset, direction) {
    const stretch = (0, stretches_1.stretchFrom)(source, offset, direction, 'line');
    if (!stretch)
        return null;
    if ((0, text_1.isEmpty)(stretch))
        return (0, line_breaks_1.lineBreakBeside)(source, offset, direction);
    return delimitedBeside(source, offset, direction) ?? stretch;
}
const kill = (direction, reach) => (source, selection) => {
    const offset = direction === 'forward' ? selection.start : selection.end;
    const killed = reach === 'line' ? byLine(source, offset, direction) : (0, stretches_1.stretchFrom)(source, offset, direction, reach);
    if (!killed || (0, text_1.isEmpty)(killed))
        return null;
    const edit = killed.isText ? (0, plan_1.removal)(killed) : (0, plan_1.replacement)(source.text, killed, '');
    return { ...(0, plan_1.planWithCursor)([edit], killed.start, direction === 'forward' ? 'before' : 'after'), killed };
};
exports.killToEnd = kill('forward', 'list');
exports.killToStart = kill('backward', 'list');
exports.killLine = kill('forward', 'line');
exports.killLineBackward = kill('backward', 'line');
