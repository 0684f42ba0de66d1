// From a sound syntax tree to a layout, in one walk and with no recursion.
import type { Node, TreeCursor } from 'web-tree-sitter';
import { kindOf, type Kind } from '../syntax/nodes';
import { lineStart } from '../syntax/text';
import { link, Piece } from './layout';
import type { FreeSpan, Region } from './regions';

const NAMES = new Set<Piece['kind']>(['symbol', 'keyword', 'number', 'character', 'boolean', 'nil']);
const LEAVES = new Set([...NAMES, 'string', 'regex', 'comment', 'part']);
const WITH_TWO_FORMS = new Set<Kind>(['metadata', 'tagged', 'conditional']);
const OPENED_BY: Record<string, Kind> = { '(': 'list', '[': 'vector', '{': 'map' };
const ENDS_A_NAME = /["();@^`~[\]{}\\]/;

const kindByType = new Map<string, Kind>([['ns_map_lit', 'tagged']]);

/** Making a node is most of the cost of a step, so that is done once for each type. */
function kindAt(cursor: TreeCursor, type: string): Kind {
  const kind = kindByType.get(type) ?? kindOf(cursor.currentNode);
  kindByType.set(type, kind);
  return kind;
}

class Reader {
  readonly top: Piece;
  private last: Piece;
  /** How many of the free spans lie behind. */
  private passed = 0;
  /** The forms that are not yet complete, innermost last, and for a prefix how many more forms it takes. */
  private readonly open: { form: Piece; wanted: number }[];

  constructor(
    private readonly text: string,
    private offset: number,
    private readonly free: FreeSpan[],
  ) {
    const margin = text.slice(lineStart(text, offset), offset).replace(/^\uFEFF/, '');
    this.top = this.last = new Piece('part', margin, '', null, offset);
    this.open = [{ form: this.last, wanted: Infinity }];
  }

  read(node: Node): void {
    const cursor = node.walk();
    const owners: Kind[] = [];
    try {
      for (;;) {
        const type = cursor.nodeType;
        const kind = kindAt(cursor, type);
        if (!this.readLeaf(cursor, type, kind, owners.at(-1)) && cursor.gotoFirstChild()) owners.push(kind);
        else while (!cursor.gotoNextSibling()) if (!owners.pop() || !cursor.gotoParent()) return;
      }
    } finally {
      cursor.delete();
    }
  }

  close(start: number, end: number): void {
    const closer = this.add('closer', start, end);
    const { form } = this.open.pop() ?? {};
    if (form) this.complete(Object.assign(form, { closer }));
  }

  /** False for a node whose children are to be read instead. */
  private readLeaf(cursor: TreeCursor, type: string, kind: Kind, owner: Kind = 'part'): boolean {
    if (!LEAVES.has(kind)) return false;
    const [start, end] = [cursor.startIndex, cursor.endIndex];
    if (kind === 'symbol' && /[#^]/.test(this.text.charAt(start))) return false;
    if (start < this.offset) return true;
    if (kind !== 'part') this.complete(this.add(kind, start, end));
    else if (owner === 'symbol') this.readAnnotatedSymbol(cursor, start);
    else this.readMark(type, owner, start, end);
    return true;
  }

  private readAnnotatedSymbol(cursor: TreeCursor, start: number): void {
    while (cursor.gotoNextSibling());
    this.complete(this.add('symbol', start, cursor.endIndex));
  }

  /** To cljfmt, `#?(…)` and `#:a{…}` are a `#` before two forms, as a tagged literal is. */
  private readMark(type: string, owner: Kind, start: number, end: number): void {
    const opened = OPENED_BY[type];
    if (opened) this.begin(opened, start, end, Infinity);
    else if (')]}'.includes(type)) this.close(start, end);
    else if (owner === 'set' || owner === 'function') this.begin(owner, start, end + 1, Infinity);
    else if (type === 'auto_res_mark') this.complete(this.add('keyword', start, end));
    else
      this.begin(owner, start, owner === 'conditional' ? start + 1 : end, WITH_TWO_FORMS.has(owner) ? 2 : 1);
    if (owner === 'conditional' && this.offset < end) this.complete(this.add('symbol', this.offset, end));
  }

  private begin(kind: Kind, start: number, end: number, wanted: number): void {
    this.open.push({ form: this.add(kind, start, end), wanted });
  }

  /** A form completes each prefix that was waiting for it. The reader skips comments and discarded forms. */
  private complete(piece: Piece): void {
    for (let done = piece; done.isForm && done.kind !== 'discard';) {
      const innermost = this.open.at(-1);
      if (!innermost || --innermost.wanted > 0) return;
      this.open.pop();
      done = innermost.form;
    }
  }

  private add(kind: Piece['kind'], start: number, end: number): Piece {
    const { text, offset } = this;
    while ((this.free[this.passed]?.end ?? Infinity) <= offset) this.passed++;
    const free = this.free[this.passed];
    const gap = text.slice(offset, start);
    const parent = this.open.at(-1)?.form ?? null;
    const piece = new Piece(kind, text.slice(start, end), gap.replace(/\r\n?/g, '\n'), parent, start);
    piece.isFixed = !free || start <= free.start || this.isPartOfToken(gap, piece);
    piece.isOpening = start === free?.start && free.indentsFirstLine;
    if (kind !== 'closer') parent?.children.push(piece);
    link(this.last, piece);
    this.last = piece;
    this.offset = end;
    return piece;
  }

  /** The grammar sees two forms in `1st` and in names with a NUL, where a reader sees one token. */
  private isPartOfToken(gap: string, { text }: Piece): boolean {
    if (gap !== '') return gap.includes('\0');
    return NAMES.has(this.last.kind) && text !== '' && !ENDS_A_NAME.test(text.charAt(0));
  }
}

/** The piece that holds the region's top-level forms. Its text is what comes before them on their line. */
export function readLayout(text: string, region: Region): Piece {
  const reader = new Reader(text, region.start, region.free);
  for (const node of region.nodes) reader.read(node);
  reader.close(region.end, region.end);
  return reader.top;
}
