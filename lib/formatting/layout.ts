// Code as the formatter sees it: pieces of text that never change, each with the whitespace before it, which does.
import type { Kind } from '../syntax/nodes';

/** An atom, a comment with its line break, a closer, or the opener or prefix that stands for a whole form. */
export class Piece {
  /** The forms and comments inside a collection, or after a prefix. Metadata is a prefix with two forms. */
  readonly children: Piece[] = [];
  closer: Piece | null = null;
  readonly depth: number;
  /** Its neighbours in the text. */
  previous: Piece | null = null;
  next: Piece | null = null;
  /** Its gap is not to change. */
  isFixed = false;
  /** Though fixed, it is to be indented: it is the first of the chosen forms, and starts a line. */
  isOpening = false;
  /** Worked out on demand. Those that are known are always the first few of their line. */
  private known: { column: number; firstOnLine: Piece } | null = null;

  constructor(
    readonly kind: Kind | 'closer',
    public text: string,
    /** Line breaks are LF here, whatever the file has. */
    private whitespace: string,
    readonly parent: Piece | null,
    /** Where it was in the text that was read. */
    readonly start: number,
  ) {
    this.depth = parent ? parent.depth + 1 : 0;
  }

  get gap(): string {
    return this.whitespace;
  }

  set gap(gap: string) {
    if (this.isFixed || gap === this.whitespace) return;
    this.whitespace = gap;
    Piece.forgetFrom(this);
  }

  /** Changes the last line of the gap alone, and does so even if the gap is fixed. */
  indent(spaces: string): void {
    this.whitespace = this.whitespace.slice(0, this.whitespace.lastIndexOf('\n') + 1) + spaces;
    Piece.forgetFrom(this);
  }

  get isForm(): boolean {
    return this.kind !== 'comment' && this.kind !== 'closer';
  }

  get isAfterComment(): boolean {
    return this.previous?.kind === 'comment' && this.previous.text.endsWith('\n');
  }

  get isAfterLineBreak(): boolean {
    return this.whitespace.includes('\n') || this.isAfterComment;
  }

  get forms(): Piece[] {
    return this.children.filter((child) => child.isForm);
  }

  /** The form's last piece. */
  get last(): Piece {
    let last = this.closer ?? this.children.at(-1);
    while (last?.children.length || last?.closer) last = last.closer ?? last.children.at(-1);
    return last ?? this;
  }

  get column(): number {
    return Piece.locate(this).column;
  }

  get firstOnLine(): Piece {
    return Piece.locate(this).firstOnLine;
  }

  /** The pieces of the form after this one, in the order of the text. */
  *inside(): Generator<Piece> {
    const end = this.last.next;
    for (let piece = this.next; piece && piece !== end; piece = piece.next) yield piece;
  }

  /** The form as it is now, without the gap before it. */
  print(): string {
    let { text } = this;
    for (const piece of this.inside()) text += piece.whitespace + piece.text;
    return text;
  }

  private static forgetFrom(first: Piece): void {
    for (let piece: Piece | null = first; piece?.known; piece = piece.next) piece.known = null;
  }

  private static locate(wanted: Piece): { column: number; firstOnLine: Piece } {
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

export function link(previous: Piece, next: Piece): void {
  previous.next = next;
  next.previous = previous;
}

/** Every piece whose gap may change. */
export function* freePieces(top: Piece): Generator<Piece> {
  for (let piece = top.next; piece; piece = piece.next) if (!piece.isFixed) yield piece;
}
