// What one form says about the names inside it.
import { caret, contains, subtract, type Span } from '../syntax/text';
import type { Form } from './reader';

export interface Local {
  name: string;
  /** Where it is bound: once for each platform that binds it, and nowhere for one like `&env`. */
  sites: Span[];
  /** One of `are`, which is replaced before the code is compiled. It can be renamed, but is not coloured. */
  isPlaceholder?: boolean;
}

/** A `var` or a `member` stands where no local is meant, like the name of a method or of a field. */
export type Meaning = Local | 'var' | 'member';

/** What a form makes of the lists directly inside it. */
export type Clause = 'arity' | 'method' | 'local-function' | 'step';

export interface Binding {
  local: Local;
  visibleIn: Span[];
  feature?: string;
}

/** From an offset to the end of the form that binds. */
export const from = (start: number): Span => ({ start, end: Infinity });

const holds = ({ start, end }: Span, offset: number): boolean => start <= offset && offset < end;

/** `a` in each of `a`, `:a`, `cart/a` and ClojureDart's `.a`. */
export const boundName = (token: string): string => token.replace(/^([^/]+\/|::?|\.(?=\w))(?=.)/, '');

export class Bindings {
  // Most lists bind nothing, so these are made when they are first needed.
  private byName: Map<string, Binding[]> | undefined;
  private byOffset: Map<number, Meaning> | undefined;
  private clauses: [Span, Clause][] | undefined;
  private takesArgumentsIn: Span | undefined;

  /** `meaningAround` also asks the enclosing forms. */
  constructor(private readonly meaningAround?: (token: string, start: number) => Meaning | undefined) {}

  get isEmpty(): boolean {
    return !this.byName && !this.byOffset && !this.takesArgumentsIn;
  }

  bind(form: Form, visibleIn: Span): Binding {
    const name = boundName(form.token);
    const feature = form.branch?.feature;
    const local = this.twinOf(name, form) ?? { name, sites: [] };
    local.sites.push({ start: form.end - name.length, end: form.end });
    this.mark(form, local);
    return this.add({
      local,
      feature,
      visibleIn: subtract(visibleIn, form.branch ? [form.branch.others] : []),
    });
  }

  bindUnwritten(name: string, visibleIn: Span): Binding {
    return this.add({ local: { name, sites: [] }, visibleIn: [visibleIn] });
  }

  /** `%`, `%2` and `%&`. */
  bindArguments(visibleIn: Span): void {
    this.takesArgumentsIn = visibleIn;
  }

  mark(form: Form | undefined, meaning: Meaning): void {
    for (const { start } of form?.alternatives() ?? []) (this.byOffset ??= new Map()).set(start, meaning);
  }

  claim(span: Span, clause: Clause): void {
    (this.clauses ??= []).push([span, clause]);
  }

  clauseAt(opener: number): Clause | undefined {
    return this.clauses?.find(([span]) => holds(span, opener))?.[1];
  }

  /** Of two bindings of one name, the later shadows the earlier. */
  meaningOf(token: string, start: number): Meaning | undefined {
    const name = token === '%1' ? '%' : token;
    const meaning =
      this.byOffset?.get(start) ??
      this.byName?.get(name)?.findLast(({ visibleIn }) => visibleIn.some((span) => holds(span, start)))
        ?.local;
    const span = this.takesArgumentsIn;
    if (meaning || !span || !/^%(\d*|&)$/.test(name) || !contains(span, caret(start))) return meaning;
    return this.bindUnwritten(name, span).local;
  }

  /** A later use means one binding on one platform and another on the next, so the two are one local. */
  private twinOf(name: string, { branch, start }: Form): Local | undefined {
    if (!branch) return undefined;
    const twin = this.byName
      ?.get(name)
      ?.findLast(({ feature }) => feature && feature !== branch.feature)?.local;
    const shadowed = branch.isTheOnlyOne ? this.meaningAround?.(name, start) : undefined;
    return twin ?? (typeof shadowed === 'object' ? shadowed : undefined);
  }

  private add(binding: Binding): Binding {
    const { name } = binding.local;
    const namesakes = this.byName?.get(name) ?? [];
    namesakes.push(binding);
    (this.byName ??= new Map()).set(name, namesakes);
    return binding;
  }
}
