"use strict";
Object.defineProperty(exports, "__esModule", { value: true });
exports.removeConsecutiveBlankLines = removeConsecutiveBlankLines;
exports.removeSurroundingWhitespace = removeSurroundingWhitespace;
exports.insertMissingWhitespace = insertMissingWhitespace;
exports.removeMultipleNonIndentingSpaces = removeMultipleNonIndentingSpaces;
exports.splitKeypairsOverMultipleLines = splitKeypairsOverMultipleLines;
exports.removeBlankLinesInForms = removeBlankLinesInForms;
exports.removeTrailingWhitespace = removeTrailingWhitespace;
exports.normalizeNewlinesAtFileEnd = normalizeNewlinesAtFileEnd;
const layout_1 = require("./layout");
const form_tables_1 = require("./form-tables");
const countLineBreaks = (gap) => gap.split('\n').length - 1;
function hasTwoBlankLines(first) {
    let count = Number(first.isAfterComment);
    for (let piece = first; piece && count <= 2; piece = piece.next) {
        count += countLineBreaks(piece.gap);
        if (piece.kind !== 'closer' || piece.gap.endsWith('\n'))
            break;
    }
    return count > 2;
}
function removeConsecutiveBlankLines(top) {
    for (const piece of (0, layout_1.freePieces)(top)) {
        if (!piece.gap.includes('\n') || !hasTwoBlankLines(piece))
            continue;
        let after = piece;
        while (after?.kind === 'closer')
            after = after.next;
        if (!after)
            return;
        let before = after.previous;
        for (; before?.kind === 'closer'; before = before.previous)
            before.gap = '';
        after.gap = before?.kind === 'comment' ? '\n' : '\n\n';
    }
}
function removeSurroundingWhitespace(top) {
    for (const piece of (0, layout_1.freePieces)(top)) {
        const { parent, gap, kind } = piece;
        if (gap === '' || !parent || parent === top)
            continue;
        if (kind !== 'closer' && piece.previous !== parent)
            continue;
        const wouldFuse = parent.text === '~' ? kind === 'deref' : parent.text === '#' && !/^[a-z]/i.test(piece.text);
        piece.gap = kind === 'comment' || wouldFuse ? (/(\n+|,+|[^\n,]+)$/.exec(gap)?.[0] ?? gap) : '';
    }
}
function insertMissingWhitespace(top) {
    for (const piece of (0, layout_1.freePieces)(top)) {
        const { gap, previous, parent } = piece;
        if (gap !== '' || !piece.isForm || previous === parent || previous?.kind === 'comment')
            continue;
        if (parent?.text !== '#')
            piece.gap = ' ';
    }
}
function removeMultipleNonIndentingSpaces(top) {
    for (const piece of (0, layout_1.freePieces)(top)) {
        const { gap } = piece;
        if (gap === ' ')
            continue;
        piece.gap = gap.replace(/[^\n,]+/g, (spaces, at) => {
            const isIndentation = at === 0 ? piece.isAfterComment : gap[at - 1] === '\n';
            const isBeforeComment = piece.kind === 'comment' && at + spaces.length === gap.length;
            return isIndentation || isBeforeComment ? spaces : ' ';
        });
    }
}
function splitKeypairsOverMultipleLines(top) {
    for (const map of top.inside()) {
        if (map.kind !== 'map')
            continue;
        let count = 0;
        map.forms.forEach((form, index) => {
            const isKey = form.kind !== 'discard' && count++ % 2 === 0;
            if (isKey && index > 0 && !form.isAfterLineBreak)
                form.gap += '\n';
        });
    }
}
function removeBlankLinesInForms(top, context) {
    const mayHaveBlankLines = (0, form_tables_1.formMatcher)(context.options.blankLineForms, context);
    for (const piece of (0, layout_1.freePieces)(top)) {
        const { parent, gap } = piece;
        if (!gap.includes('\n\n') || !parent || parent === top || parent.kind === 'map')
            continue;
        if (!mayHaveBlankLines(parent))
            piece.gap = gap.replace(/\n+/g, '\n');
    }
}
function removeTrailingWhitespace(top) {
    for (const piece of (0, layout_1.freePieces)(top)) {
        const { gap, next } = piece;
        if (next && !gap.includes('\n'))
            continue;
        piece.gap = gap.replace(/[^\n,]+/g, (spaces, at) => {
            const following = gap[at + spaces.length];
            return following === '\n' || (following === undefined && !next) ? '' : spaces;
        });
    }
}
function normalizeNewlinesAtFileEnd(top) {
    const end = top.last;
    const last = end.previous;
    if (end.isFixed || !last)
        return;
    const commas = end.gap.slice(0, end.gap.lastIndexOf(',') + 1);
    if (last.kind === 'comment' && commas === '')
        last.text = last.text.trimEnd();
    end.gap = last === top && commas === '' ? '' : `${commas}\n`;
}
