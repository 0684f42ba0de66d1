"use strict";
Object.defineProperty(exports, "__esModule", { value: true });
exports.readLayout = readLayout;
const nodes_1 = require("../syntax/nodes");
const text_1 = require("../syntax/text");
const layout_1 = require("./layout");
const NAMES = new Set(['symbol', 'keyword', 'number', 'character', 'boolean', 'nil']);
const LEAVES = new Set([...NAMES, 'string', 'regex', 'comment', 'part']);
const WITH_TWO_FORMS = new Set(['metadata', 'tagged', 'conditional']);
const OPENED_BY = { '(': 'list', '[': 'vector', '{': 'map' };
const ENDS_A_NAME = /["();@^`~[\]{}\\]/;
const kindByType = new Map([['ns_map_lit', 'tagged']]);
function kindAt(cursor, type) {
    const kind = kindByType.get(type) ?? (0, nodes_1.kindOf)(cursor.currentNode);
    kindByType.set(type, kind);
    return kind;
}
class Reader {
    constructor(text, offset, free) {
        this.text = text;
        this.offset = offset;
        this.free = free;
        this.passed = 0;
        const margin = text.slice((0, text_1.lineStart)(text, offset), offset).replace(/^\uFEFF/, '');
        this.top = this.last = new layout_1.Piece('part', margin, '', null, offset);
        this.open = [{ form: this.last, wanted: Infinity }];
    }
    read(node) {
        const cursor = node.walk();
        const owners = [];
        try {
            for (;;) {
                const type = cursor.nodeType;
                const kind = kindAt(cursor, type);
                if (!this.readLeaf(cursor, type, kind, owners.at(-1)) && cursor.gotoFirstChild())
                    owners.push(kind);
                else
                    while (!cursor.gotoNextSibling())
                        if (!owners.pop() || !cursor.gotoParent())
                            return;
            }
        }
        finally {
            cursor.delete();
        }
    }
    close(start, end) {
        const closer = this.add('closer', start, end);
        const { form } = this.open.pop() ?? {};
        if (form)
            this.complete(Object.assign(form, { closer }));
    }
    readLeaf(cursor, type, kind, owner = 'part') {
        if (!LEAVES.has(kind))
            return false;
        const [start, end] = [cursor.startIndex, cursor.endIndex];
        if (kind === 'symbol' && /[#^]/.test(this.text.charAt(start)))
            return false;
        if (start < this.offset)
            return true;
        if (kind !== 'part')
            this.complete(this.add(kind, start, end));
        else if (owner === 'symbol')
            this.readAnnotatedSymbol(cursor, start);
        else
            this.readMark(type, owner, start, end);
        return true;
    }
    readAnnotatedSymbol(cursor, start) {
        while (cursor.gotoNextSibling())
            ;
        this.complete(this.add('symbol', start, cursor.endIndex));
    }
    readMark(type, owner, start, end) {
        const opened = OPENED_BY[type];
        if (opened)
            this.begin(opened, start, end, Infinity);
        else if (')]}'.includes(type))
            this.close(start, end);
        else if (owner === 'set' || owner === 'function')
            this.begin(owner, start, end + 1, Infinity);
        else if (type === 'auto_res_mark')
            this.complete(this.add('keyword', start, end));
        else
            this.begin(owner, start, owner === 'conditional' ? start + 1 : end, WITH_TWO_FORMS.has(owner) ? 2 : 1);
        if (owner === 'conditional' && this.offset < end)
            this.complete(this.add('symbol', this.offset, end));
    }
    begin(kind, start, end, wanted) {
        this.open.push({ form: this.add(kind, start, end), wanted });
    }
    complete(piece) {
        for (let done = piece; done.isForm && done.kind !== 'discard';) {
            const innermost = this.open.at(-1);
            if (!innermost || --innermost.wanted > 0)
                return;
            this.open.pop();
            done = innermost.form;
        }
    }
    add(kind, start, end) {
        const { text, offset } = this;
        while ((this.free[this.passed]?.end ?? Infinity) <= offset)
            this.passed++;
        const free = this.free[this.passed];
        const gap = text.slice(offset, start);
        const parent = this.open.at(-1)?.form ?? null;
        const piece = new layout_1.Piece(kind, text.slice(start, end), gap.replace(/\r\n?/g, '\n'), parent, start);
        piece.isFixed = !free || start <= free.start || this.isPartOfToken(gap, piece);
        piece.isOpening = start === free?.start && free.indentsFirstLine;
        if (kind !== 'closer')
            parent?.children.push(piece);
        (0, layout_1.link)(this.last, piece);
        this.last = piece;
        this.offset = end;
        return piece;
    }
    isPartOfToken(gap, { text }) {
        if (gap !== '')
            return gap.includes('\0');
        return NAMES.has(this.last.kind) && text !== '' && !ENDS_A_NAME.test(text.charAt(0));
    }
}
function readLayout(text, region) {
    const reader = new Reader(text, region.start, region.free);
    for (const node of region.nodes)
        reader.read(node);
    reader.close(region.end, region.end);
    return reader.top;
}
