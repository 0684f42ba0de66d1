"use strict";
Object.defineProperty(exports, "__esModule", { value: true });
exports.Piece = void 0;
exports.link = link;
exports.freePieces = freePieces;
class Piece {
    constructor(kind, text, whitespace, parent, start) {
        this.kind = kind;
        this.text = text;
        this.whitespace = whitespace;
        this.parent = parent;
        this.start = start;
        this.children = [];
        this.closer = null;
        this.previous = null;
        this.next = null;
        this.isFixed = false;
        this.isOpening = false;
        this.known = null;
        this.depth = parent ? parent.depth + 1 : 0;
    }
    get gap() {
        return this.whitespace;
    }
    set gap(gap) {
        if (this.isFixed || gap === this.whitespace)
            return;
        this.whitespace = gap;
        Piece.forgetFrom(this);
    }
    indent(spaces) {
        this.whitespace = this.whitespace.slice(0, this.whitespace.lastIndexOf('\n') + 1) + spaces;
        Piece.forgetFrom(this);
    }
    get isForm() {
        return this.kind !== 'comment' && this.kind !== 'closer';
    }
    get isAfterComment() {
        return this.previous?.kind === 'comment' && this.previous.text.endsWith('\n');
    }
    get isAfterLineBreak() {
        return this.whitespace.includes('\n') || this.isAfterComment;
    }
    get forms() {
        return this.children.filter((child) => child.isForm);
    }
    get last() {
        let last = this.closer ?? this.children.at(-1);
        while (last?.children.length || last?.closer)
            last = last.closer ?? last.children.at(-1);
        return last ?? this;
    }
    get column() {
        return Piece.locate(this).column;
    }
    get firstOnLine() {
        return Piece.locate(this).firstOnLine;
    }
    *inside() {
        const end = this.last.next;
        for (let piece = this.next; piece && piece !== end; piece = piece.next)
            yield piece;
    }
    print() {
        let { text } = this;
        for (const piece of this.inside())
            text += piece.whitespace + piece.text;
        return text;
    }
    static forgetFrom(first) {
        for (let piece = first; piece?.known; piece = piece.next)
            piece.known = null;
    }
    static locate(wanted) {
        let piece = wanted;
        while (!piece.known && piece.previous && !(piece.previous.text + piece.whitespace).includes('\n'))
            piece = piece.previous;
        const before = (piece.previous?.text ?? '') + piece.whitespace;
        let known = (piece.known ??= {
            column: before.length - before.lastIndexOf('\n') - 1,
            firstOnLine: piece,
        });
        for (; piece !== wanted && piece.next; piece = piece.next) {
            const column = known.column + piece.text.length + piece.next.whitespace.length;
            known = piece.next.known = { column, firstOnLine: known.firstOnLine };
        }
        return known;
    }
}
exports.Piece = Piece;
function link(previous, next) {
    previous.next = next;
    next.previous = previous;
}
function* freePieces(top) {
    for (let piece = top.next; piece; piece = piece.next)
        if (!piece.isFixed)
            yield piece;
}
