"use strict";
Object.defineProperty(exports, "__esModule", { value: true });
exports.isReshapable = exports.removal = exports.insertion = exports.refusal = exports.planWithCursor = void 0;
exports.mapOffset = mapOffset;
exports.mapSpan = mapSpan;
exports.gapBefore = gapBefore;
exports.gapAfter = gapAfter;
exports.replacement = replacement;
exports.reshapableAround = reshapableAround;
const containers_1 = require("../syntax/containers");
const text_1 = require("../syntax/text");
function mapOffset(offset, edits, side = 'before') {
    let shift = 0;
    for (const { start, end, text } of edits) {
        if (offset < start || (offset === start && side === 'before'))
            break;
        if (offset < end)
            return start + shift + (side === 'before' ? 0 : text.length);
        shift += text.length - (end - start);
    }
    return offset + shift;
}
function mapSpan(span, edits, side) {
    const start = mapOffset(span.start, edits, (0, text_1.isEmpty)(span) ? side : 'after');
    return { start, end: Math.max(start, mapOffset(span.end, edits, side)) };
}
const planWithCursor = (edits, offset, side) => ({
    edits,
    selection: (0, text_1.caret)(mapOffset(offset, edits, side)),
});
exports.planWithCursor = planWithCursor;
const refusal = (selection, reason) => ({ edits: [], selection, refusal: reason });
exports.refusal = refusal;
const insertion = (offset, text) => ({ ...(0, text_1.caret)(offset), text });
exports.insertion = insertion;
const removal = ({ start, end }) => ({ start, end, text: '' });
exports.removal = removal;
function gapBefore(text, offset) {
    const previous = text.charAt(offset - 1);
    const isApart = previous === '' || (0, text_1.isWhitespace)(previous) || '([{\uFEFF'.includes(previous);
    return isApart && (text[offset - 2] !== '\\' || text[offset - 3] === '\\') ? '' : ' ';
}
function gapAfter(text, offset) {
    const next = text.charAt(offset);
    return next === '' || (0, text_1.isWhitespace)(next) || ')]}'.includes(next) ? '' : ' ';
}
function replacement(text, { start, end }, forms) {
    const [before, after] = [gapBefore(text, start), gapAfter(text, end)];
    return { start, end, text: forms === '' ? before && after : before + forms + after };
}
const isReshapable = (container) => container.isCollection && container.isElement && !container.form.hasError;
exports.isReshapable = isReshapable;
function* reshapableAround(source, offset) {
    for (const container of (0, containers_1.outwardsFrom)((0, containers_1.containerAt)(source, offset))) {
        if (!(0, exports.isReshapable)(container))
            return;
        yield container;
    }
}
