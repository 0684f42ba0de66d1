// The column for a line, by cljfmt's rules.
import { metadataOf } from '../syntax/forms';
import { namespaceOf, type Namespace } from '../syntax/namespace';
import { isAtom, isCollection, kindOf, type Source } from '../syntax/nodes';
import { isFirstOnLine, lineStart, skipBlanks } from '../syntax/text';
import { Brackets, type Bracket } from './brackets';
import { depthOf, keyMatches, type Rule, type Spec, type Style } from './rules';

/** A bracket, and the place in it that holds the line. Null for a level that is a prefix. */
type Level = { bracket: Bracket; offset: number } | null;

export function widthOf(text: string, tabLength: number): number {
  if (!/[\t\uFEFF]/.test(text)) return text.length;
  let width = 0;
  for (const unit of text.replace(/^\uFEFF/, '').split(''))
    width += unit === '\t' ? tabLength - (width % tabLength) : 1;
  return width;
}

export class Indenter {
  private readonly brackets: Brackets;
  /** The indentation given to earlier lines, by where they start. The tree does not have it yet. */
  private readonly decided = new Map<number, number>();
  private readonly rulesByHead = new Map<string, Set<Rule>>();
  private readonly reach: number;
  private namespace: Namespace | undefined;

  constructor(
    private readonly source: Source,
    private readonly style: Style,
    private readonly tabLength: number,
  ) {
    this.brackets = new Brackets(source);
    this.reach = Math.max(0, ...(style.rules?.[0]?.specs.map(depthOf) ?? []));
  }

  /** For the line that starts at `line`. Null inside a string. */
  columnFor(line: number): number | null {
    const place = this.brackets.placeAt(line);
    if (!place) return null;
    if ('afterPrefix' in place) return this.columnOf(place.afterPrefix);
    const { bracket, offset } = place;
    if (!bracket) return 0;
    if (!bracket.isCall) return this.columnOf(bracket.inside);
    if (!this.style.rules) return this.fixedColumn(bracket, offset);
    return this.columnByRule(this.style.rules, bracket, offset) ?? this.argumentColumn(bracket, offset);
  }

  /** Later lines are to line up with this one as if it had been moved to `column`. */
  decide(line: number, column: number): void {
    this.decided.set(line, column);
  }

  private columnOf(offset: number): number {
    const { text } = this.source;
    const line = lineStart(text, offset);
    const column = this.decided.get(line);
    const before =
      column === undefined
        ? text.slice(line, offset)
        : ' '.repeat(column) + text.slice(skipBlanks(text, line), offset);
    return widthOf(before, this.tabLength);
  }

  private bodyColumn(bracket: Bracket): number {
    return this.columnOf(bracket.inside) + 1;
  }

  /** Two columns for a list that starts with a symbol or a keyword, whichever it is. */
  private fixedColumn(bracket: Bracket, offset: number): number {
    const first = bracket.countBefore(offset, 1) > 0 ? bracket.element(0)?.node : null;
    const isNamed = first && (kindOf(first) === 'symbol' || kindOf(first) === 'keyword');
    return isNamed ? this.bodyColumn(bracket) : this.columnOf(bracket.inside);
  }

  private argumentColumn(bracket: Bracket, offset: number): number {
    const argument =
      bracket.countBefore(offset, 2) === 2 && bracket.element(bracket.opensWithComment ? 0 : 1);
    return argument
      ? this.columnOf(argument.start)
      : this.columnOf(bracket.inside) + Number(this.isDeeper(bracket));
  }

  /** Whether arguments that start on their own line go one column further in than the head. */
  private isDeeper(bracket: Bracket): boolean {
    const { argumentIndentation } = this.style;
    if (argumentIndentation === 'community') return false;
    const first = bracket.opensWithComment ? null : bracket.element(0)?.node;
    const kind = first ? kindOf(first) : 'part';
    if (argumentIndentation === 'cursive')
      return !(first && isCollection(first)) || kind === 'function' || kind === 'conditional';
    const isToken =
      first && kind !== 'regex' && (isAtom(first) || kind === 'list') && metadataOf(first).length === 0;
    return Boolean(isToken);
  }

  private levelsAround(bracket: Bracket, offset: number): Level[] {
    const levels: Level[] = [{ bracket, offset }];
    for (let inner: Bracket | null = bracket; inner && levels.length <= this.reach;) {
      levels.push(...Array<Level>(inner.prefixes).fill(null));
      const outer: Bracket | null = this.brackets.outer(inner);
      if (outer) levels.push({ bracket: outer, offset: inner.start });
      inner = outer;
    }
    return levels;
  }

  private rulesFor(rules: Rule[], head: string | null | undefined): Set<Rule> {
    if (!head) return new Set();
    const namespace = () => (this.namespace ??= namespaceOf(this.source));
    const matching =
      this.rulesByHead.get(head) ??
      new Set(rules.filter((rule) => keyMatches(rule, head, this.style, namespace)));
    this.rulesByHead.set(head, matching);
    return matching;
  }

  private columnByRule(rules: Rule[], bracket: Bracket, offset: number): number | undefined {
    const levels = this.levelsAround(bracket, offset);
    const matching = levels.map((level) => this.rulesFor(rules, level?.bracket.head));
    for (const rule of rules) {
      for (const spec of rule.specs) {
        const level = matching[depthOf(spec)]?.has(rule) && levels[depthOf(spec)];
        const column = level ? this.columnBySpec(spec, bracket, offset, level) : undefined;
        if (column !== undefined) return column;
      }
    }
    return undefined;
  }

  /** `matched` is the level whose head the rule is for. */
  private columnBySpec(
    spec: Spec,
    bracket: Bracket,
    offset: number,
    matched: NonNullable<Level>,
  ): number | undefined {
    if (spec.type === 'inner') {
      const { argument, depth } = spec;
      const isAfterHead = (bracket.element(0)?.start ?? Infinity) < offset;
      const isInArgument =
        argument === undefined ||
        (depth > 0 && matched.bracket.countBefore(matched.offset, argument + 2) === argument + 1);
      return isAfterHead && isInArgument ? this.bodyColumn(bracket) : undefined;
    }
    if (spec.type === 'block' && bracket.countBefore(offset, spec.special + 1) > spec.special) {
      const body = bracket.element(spec.special + 1);
      if (!body || isFirstOnLine(this.source.text, body.start)) return this.bodyColumn(bracket);
    }
    return this.argumentColumn(bracket, offset);
  }
}
