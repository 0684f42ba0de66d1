// The names in force inside one list: its own, and those of the lists around it.
import { SHAPES, type Shape } from '../syntax/binders';
import { splitName } from '../syntax/forms';
import { coreName, SPECIAL_FORMS, threadedPositionOf } from '../syntax/vocabulary';
import { Bindings, from, type Clause, type Meaning } from './bindings';
import { readArities, readArity, readPossibleFunction } from './functions';
import { next, type Form, type Forms } from './reader';
import { READERS, readThread } from './shapes';

/** What a head is known to be. */
export interface Heads {
  /** The head itself, or the macro that the project says it is like. */
  likeOf(head: string): string;
  isUnknownDefiner(head: string): boolean;
}

// A library's `p/catch` or `l/var` is an ordinary function.
const CORE_ONLY = new Set<Shape | undefined>(['catch', 'var', '.', '..']);

function shapeOf(head: string): Shape | undefined {
  const shape = SHAPES.get(splitName(head).name);
  return CORE_ONLY.has(shape) && coreName(head) === null ? undefined : shape;
}

function* startingWith(first: Form, rest: Forms): Forms {
  yield first;
  yield* rest;
}

export class Scope {
  /** The text after this offset has no bearing on what the list binds. */
  readTo = -1;
  isClause = false;
  private readonly bindings: Bindings = new Bindings((token, start) => this.meaningOf(token, start));
  /** The nearest scope around this one that says anything about names. */
  private readonly outer: Scope | undefined;

  constructor(parent?: Scope) {
    this.outer = parent?.bindings.isEmpty ? parent.outer : parent;
  }

  /** Undefined where the symbol is what it would be at the top level. */
  meaningOf(token: string, start: number): Meaning | undefined {
    let meaning = this.bindings.meaningOf(token, start);
    for (let scope = this.outer; scope && !meaning; scope = scope.outer)
      meaning = scope.bindings.meaningOf(token, start);
    return meaning;
  }

  /** A local shadows a macro, but not a special form. */
  meaningOfHead(token: string, start: number): Meaning | undefined {
    const meaning = this.meaningOf(token, start);
    const isUse = typeof meaning === 'object' && !meaning.sites.some((site) => site.start === start);
    return isUse && SPECIAL_FORMS.has(token) ? undefined : meaning;
  }

  /** The scope inside a list or a `#(…)` that stands in this one. */
  enter(list: Form, heads: Heads): Scope {
    const scope = new Scope(this);
    if (list.kind !== 'list') scope.bindings.bindArguments(from(list.start));
    const clause = this.bindings.clauseAt(list.start);
    // A `#?@(…)` gives each platform other arguments.
    for (let branch = 0; branch < list.mostBranches; branch++)
      scope.read(list.elements(branch), clause, heads);
    scope.readTo = list.readTo;
    scope.isClause = clause !== undefined && clause !== 'step';
    return scope;
  }

  private read(forms: Forms, clause: Clause | undefined, heads: Heads): void {
    const head = next(forms);
    if (!head || this.readClause(clause, head, forms)) return;
    const { kind, token, start } = head.alternatives()[0] ?? head;
    if (kind !== 'symbol' || this.outer?.meaningOfHead(token, start)) return;
    // In a step of `->`, the head stands in for the argument that is left out.
    this.readCall(heads.likeOf(token), clause === 'step' ? startingWith(head, forms) : forms, heads);
  }

  private readClause(clause: Clause | undefined, head: Form, forms: Forms): boolean {
    if (clause === 'arity') return readArity(this.bindings, head, forms);
    if (clause !== 'method' && clause !== 'local-function') return false;
    if (readArities(this.bindings, next(forms), forms) && clause === 'method')
      this.bindings.mark(head, 'var');
    return true;
  }

  private readCall(head: string, forms: Forms, heads: Heads): void {
    const shape = shapeOf(head);
    if (shape) READERS[shape](this.bindings, forms);
    else if (threadedPositionOf(head) === 'first') readThread(this.bindings, forms, head.endsWith('cond->'));
    else if (heads.isUnknownDefiner(head) && next(forms)) readPossibleFunction(this.bindings, forms);
  }
}
