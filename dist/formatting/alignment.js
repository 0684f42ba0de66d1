"use strict";
Object.defineProperty(exports, "__esModule", { value: true });
exports.alignColumns = alignColumns;
exports.alignMapColumns = alignMapColumns;
exports.alignFormColumns = alignFormColumns;
const limits_1 = require("../limits");
const form_tables_1 = require("./form-tables");
function groupsOf(collection, blankLinesSeparate) {
    let row = [];
    let group = [row];
    const groups = [group];
    for (const child of collection.children) {
        const isAfterBlankLine = child.gap.split('\n').length + Number(child.isAfterComment) > 2;
        if (blankLinesSeparate && isAfterBlankLine)
            groups.push((group = []));
        if (child.isAfterLineBreak)
            group.push((row = []));
        if (child.isForm)
            row.push(child);
    }
    return groups;
}
const widest = (text, column) => text
    .split(/\r?\n/)
    .reduce((most, line, index) => (line[0] === ';' ? most : Math.max(most, line.length + (index ? 0 : column))), 0);
function tallFormBefore(cell) {
    const first = cell.firstOnLine;
    let tall = first.gap.includes('\n') ? first.parent : first.previous;
    let around = cell;
    let found = null;
    while (tall && around && tall !== around) {
        if (around.depth > tall.depth)
            around = around.parent;
        else
            [found, tall] = [tall, tall.parent];
    }
    return found;
}
function endOf(cell, { mimicsCljfmt }) {
    const commas = /^,*/.exec(cell.last.next?.gap ?? '')?.[0] ?? '';
    const tall = mimicsCljfmt ? tallFormBefore(cell) : null;
    return Math.max(widest(cell.print() + commas, cell.column), tall ? widest(tall.print(), 0) : 0);
}
const spacesBefore = ({ gap }) => gap.length - Math.max(gap.lastIndexOf('\n'), gap.lastIndexOf(',')) - 1;
function pad(piece, change, least = 0) {
    const spaces = spacesBefore(piece);
    piece.gap = piece.gap.slice(0, piece.gap.length - spaces) + ' '.repeat(Math.max(least, spaces + change));
}
function shift(cell, change, { mimicsCljfmt }) {
    pad(cell, change, cell.gap.includes(',') ? 0 : 1);
    if (change === 0)
        return;
    let [hasBegun, isDue] = [false, false];
    for (const piece of cell.inside()) {
        isDue ||= hasBegun && piece.isAfterLineBreak;
        if (mimicsCljfmt ? isDue && piece.isForm : piece.isAfterLineBreak)
            pad(piece, change);
        if (piece.isForm)
            [hasBegun, isDue] = [true, false];
    }
}
function alignColumns(collection, alignment) {
    const { countsSingleColumnLines, widestGap, mimicsCljfmt } = alignment;
    const isAlone = ([first, second]) => !second && (first?.isAfterLineBreak || !mimicsCljfmt);
    for (const group of groupsOf(collection, alignment.blankLinesSeparate)) {
        let rows = countsSingleColumnLines ? group : group.filter((row) => !isAlone(row));
        for (let index = 1; rows.some((row) => row.length > index); index++) {
            const ends = rows.flatMap((row) => row[index - 1] ?? []).map((cell) => endOf(cell, alignment));
            const column = ends.reduce((most, end) => Math.max(most, end), 0) + 1;
            rows = rows.filter((row) => row.length > index);
            for (const cell of rows.flatMap((row) => row[index] ?? [])) {
                const [spaces, change] = [spacesBefore(cell), column - cell.column];
                if (cell.isFixed || change > limits_1.LIMITS.lineLength)
                    continue;
                shift(cell, spaces + change > widestGap ? 1 - spaces : change, alignment);
            }
        }
    }
}
function alignMapColumns(top, { options }) {
    for (const piece of top.inside())
        if (piece.kind === 'map')
            alignColumns(piece, options.alignment);
}
function alignFormColumns(top, context) {
    const isAligned = (0, form_tables_1.formMatcher)(context.options.alignedForms, context);
    for (const piece of top.inside()) {
        if (piece.children.length > 1 && isAligned(piece))
            alignColumns(piece, context.options.alignment);
    }
}
