// What a form means where it stands. Each context follows from its parent's, so nothing walks up the tree.
import type { Node } from 'web-tree-sitter';
import { containerAt } from '../syntax/containers';
import { definitionOf, signatureOf, type Definition } from '../syntax/definitions';
import { symbolText } from '../syntax/forms';
import { formBeside } from '../syntax/navigation';
import { kindOf, tagOf, valueOf, type Kind } from '../syntax/nodes';
import { pairsIn } from '../syntax/pairs';
import { coreName, definerFor } from '../syntax/vocabulary';

/** Code is evaluated; data is quoted, or EDN; a template is inside a syntax quote. */
export type Mode = 'code' | 'data' | 'template';

export interface Reading {
  text: string;
  extraDefiners: readonly string[];
}

export class Context {
  readonly kind: Kind;
  readonly type: string;
  readonly start: number;
  readonly end: number;
  /** The mode that the form stands in. */
  readonly mode: Mode;
  /** The syntax quote that an unquote here would leave. */
  readonly syntaxQuote: Context | null;
  readonly isInFunctionLiteral: boolean;

  /** For a list that is not data: the symbol at its head, and what it defines. */
  head: string | null = null;
  headStart = -1;
  definition: Definition | null = null;
  private caseConstants: Set<number> | undefined;

  constructor(
    readonly node: Node,
    readonly parent: Context | null,
    private readonly reading: Reading,
    rootMode: Mode = 'code',
  ) {
    this.type = node.type;
    this.kind = parent ? kindOf(node) : 'part';
    this.start = node.startIndex;
    this.end = parent ? node.endIndex : Infinity;
    // A delimiter or a mark goes with the form that it is part of.
    this.mode = this.kind === 'part' || !parent ? (parent?.mode ?? rootMode) : parent.modeOfChild(this.start);
    this.syntaxQuote = parent?.syntaxQuoteOfChildren() ?? null;
    this.isInFunctionLiteral = parent !== null && (parent.kind === 'function' || parent.isInFunctionLiteral);
    if (this.mode !== 'data' && (this.kind === 'list' || this.kind === 'function')) this.readHead();
  }

  /** The enclosing form, looking through reader conditionals. */
  get owner(): Context | null {
    return this.parent?.kind === 'conditional' ? this.parent.owner : this.parent;
  }

  get isHead(): boolean {
    const { parent } = this;
    if (parent?.headStart === this.start) return true;
    // An unclosed list may have no node of its own, just a loose parenthesis.
    const isLoose = parent?.kind === 'error' || parent?.parent === null;
    return isLoose && this.mode !== 'data' && this.reading.text[this.start - 1] === '(';
  }

  get isDefinedName(): boolean {
    return this.owner?.definition?.names.some((name) => name.startIndex === this.start) ?? false;
  }

  get isTag(): boolean {
    return this.parent?.kind === 'tagged' && tagOf(this.parent.node)?.startIndex === this.start;
  }

  /** `^String s`, and Clojure 1.12's `^[int] Math/abs`. */
  get isTypeHint(): boolean {
    return (this.parent?.kind === 'vector' ? this.parent.parent : this.parent)?.kind === 'metadata';
  }

  get isDocstring(): boolean {
    const { parent } = this;
    if (parent?.definition) return parent.definition.docstring?.startIndex === this.start;
    if (parent?.kind !== 'map' || !(parent.parent?.kind === 'metadata' || parent.isAttributeMap))
      return false;
    return formBeside(this.reading.text, parent.node, this.start, 'backward')?.text === ':doc';
  }

  private get isAttributeMap(): boolean {
    const definition = this.parent?.definition;
    if (!definition || definition.kind === 'variable') return false;
    const previous = this.parent && formBeside(this.reading.text, this.parent.node, this.start, 'backward');
    return definition.names.some(({ id }) => id === previous?.id);
  }

  private readHead(): void {
    const { text, extraDefiners } = this.reading;
    if (this.owner?.definition?.kind === 'protocol' && this.kind === 'list') {
      this.definition = signatureOf(this.node);
      return;
    }
    const first = valueOf(this.node);
    this.head = symbolText(first);
    if (!first || this.head === null) return;
    this.headStart = first.startIndex;
    if (definerFor(this.head, extraDefiners)) this.definition = definitionOf(text, this.node, extraDefiners);
  }

  private modeOfChild(start: number): Mode {
    switch (this.kind) {
      case 'quote':
        return 'data';
      case 'syntax-quote':
        return this.mode === 'data' ? 'data' : 'template';
      case 'unquote':
        return this.syntaxQuote?.mode ?? this.mode;
      default:
        return this.head !== null && start > this.headStart && this.takesAsData(start) ? 'data' : this.mode;
    }
  }

  private takesAsData(start: number): boolean {
    if (this.mode !== 'code') return false;
    const name = coreName(this.head);
    if (name !== 'case') return name === 'quote' || name === 'ns';
    this.caseConstants ??= this.findCaseConstants();
    return this.caseConstants.has(start);
  }

  private findCaseConstants(): Set<number> {
    const { text } = this.reading;
    const clauses = pairsIn(text, containerAt({ root: this.node.tree.rootNode, text }, this.end - 1));
    return new Set(clauses.map(({ start }) => start));
  }

  private syntaxQuoteOfChildren(): Context | null {
    if (this.kind === 'syntax-quote') return this;
    return this.kind === 'unquote' ? (this.syntaxQuote?.syntaxQuote ?? null) : this.syntaxQuote;
  }
}
