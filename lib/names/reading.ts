// What is known of the names in one tree. It is worked out as it is asked for, and kept until the tree changes.
import type { Node, Tree } from 'web-tree-sitter';
import type { Dialect } from '../syntax/dialects';
import { textOfTree, type Source } from '../syntax/nodes';
import { definerFor, isNamedLikeDefiner } from '../syntax/definers';
import { macrosOf, type LintAs } from './lint-as';
import { Form } from './reader';
import { Scope } from './scope';
import { OpenBrackets } from './unclosed';

export interface NameSettings {
  /** EDN is data from the start. */
  rootMode: 'code' | 'data';
  dialect: Dialect;
  extraDefiners: readonly string[];
  lintAs: LintAs;
}

export class Reading implements Source {
  readonly openBrackets = new OpenBrackets(this);
  /** Null where locals are not wanted. */
  readonly topLevel: Scope | null;
  private readonly scopes = new Map<number, Scope>();
  private readonly macros: ReadonlyMap<string, string>;

  constructor(
    readonly root: Node,
    readonly text: string,
    readonly settings: NameSettings,
    findsLocals: boolean,
  ) {
    this.topLevel = findsLocals && settings.rootMode === 'code' ? new Scope() : null;
    this.macros = macrosOf(this, settings);
  }

  /** The head itself, or the macro that the project or the dialect says it is like. */
  readonly likeOf = (head: string): string => this.macros.get(head) ?? head;

  /** The scope inside the list or `#(…)` that starts at `opener`, which stands in `outer`. */
  scopeInside(opener: number, outer: Scope, isTopLevel: boolean, isBroken = false): Scope {
    let scope = this.scopes.get(opener);
    if (scope) return scope;
    const isUnknownDefiner = (head: string) =>
      definerFor(head, this.settings.extraDefiners)?.isOpaque ?? (isTopLevel && isNamedLikeDefiner(head));
    const list = new Form(this, opener, isBroken);
    scope = outer.enter(list, { likeOf: this.likeOf, isUnknownDefiner });
    this.scopes.set(opener, scope);
    return scope;
  }

  /** For a position in code that did not parse. */
  scopeAmongBrackets(offset: number): Scope | null {
    let scope = this.topLevel;
    if (!scope) return null;
    let isQuoted = false;
    for (const [depth, opener] of this.openBrackets.at(offset).entries()) {
      const marks = this.text.slice(Math.max(0, opener - 3), opener);
      if (/['`]$/.test(marks)) isQuoted = true;
      else if (/~@?$/.test(marks)) isQuoted = false;
      if (this.text[opener] === '(' && !isQuoted && !/#\?@?$/.test(marks))
        scope = this.scopeInside(marks.endsWith('#') ? opener - 1 : opener, scope, depth === 0, true);
    }
    return scope;
  }
}

const readings = new WeakMap<Tree, Reading>();

/** Pulsar asks about one tree many times: for each run of rows, and whenever a package wants a position's scopes. */
export function readingOf(root: Node, settings: NameSettings, findsLocals: boolean): Reading {
  const text = textOfTree(root.tree);
  const known = readings.get(root.tree);
  if (known?.settings === settings && known.text === text && !root.hasChanges) return known;
  const reading = new Reading(root, text, settings, findsLocals);
  readings.set(root.tree, reading);
  return reading;
}
