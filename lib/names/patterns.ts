// Destructuring.
import type { Span } from '../syntax/text';
import { boundName, type Binding, type Bindings, type Local } from './bindings';
import { next, vectorsIn, type Form } from './reader';

/** `:keys`, `:cart/keys`, `::keys!`, and so on. `:flds` is ClojureDart's. */
const NAME_LIST = /[:/](keys|strs|syms|flds)!?$/;
/** Each names a map that is made from the one taken apart. */
const DERIVED_MAPS = [':select', ':all', ':defaults'];

export function pairsOf(form: Form): [Form, Form | undefined][] {
  const pairs: [Form, Form | undefined][] = [];
  const forms = form.elements();
  for (const key of forms) pairs.push([key, next(forms)]);
  return pairs;
}

class Pattern {
  readonly bound: Binding[] = [];

  constructor(
    private readonly bindings: Bindings,
    private readonly visibleIn: Span,
  ) {}

  read(pattern: Form | undefined, defaults?: Defaults): void {
    for (const form of pattern?.alternatives() ?? []) {
      if (form.kind === 'vector') this.readVector(form);
      else if (form.kind === 'map') this.readMap(form);
      else if (form.kind === 'symbol' && !/^&$|.\/./.test(form.token)) this.bind(form, defaults);
    }
  }

  private readVector(vector: Form): void {
    const forms = vector.elements();
    for (const form of forms) {
      // Schema and Malli write `name :- Type`.
      if (form.token === ':-') next(forms);
      else this.read(form);
    }
  }

  private readMap(map: Form): void {
    const entries = pairsOf(map);
    const valueFor = (keyword: string) => entries.find(([key]) => key.token === keyword)?.[1];
    const or = valueFor(':or');
    const defaults = or ? pairsOf(or) : [];
    for (const [name] of defaults) this.bindings.mark(name, 'member');

    this.read(valueFor(':as'));
    for (const [key, value] of entries) {
      if (key.kind !== 'keyword') {
        this.evaluate(value);
        this.read(key, defaults);
      } else if (DERIVED_MAPS.includes(key.token)) {
        this.read(value);
      } else if (NAME_LIST.test(key.token)) {
        const names = vectorsIn(value).flatMap((vector) => [...vector.elements()]);
        for (const name of names.flatMap((form) => form.alternatives())) {
          // What follows `&` is keys, and binds nothing.
          if (name.token === '&') break;
          if (name.kind === 'symbol' || name.kind === 'keyword') this.bind(name, defaults);
        }
      }
    }
  }

  private bind(form: Form, defaults: Defaults = []): void {
    const name = boundName(form.token);
    const [key, value] = defaults.find(([{ token }]) => token === name) ?? [];
    this.evaluate(value);
    const binding = this.bindings.bind(form, this.visibleIn);
    this.bindings.mark(key, binding.local);
    this.bound.push(binding);
  }

  /** A default or a key is an expression, which sees the names that the pattern has bound so far. */
  private evaluate(form: Form | undefined): void {
    if (form && form.kind !== 'keyword') for (const { visibleIn } of this.bound) visibleIn.push(form);
  }
}

type Defaults = ReturnType<typeof pairsOf>;

export function bindPattern(bindings: Bindings, pattern: Form | undefined, visibleIn: Span): Local[] {
  const reader = new Pattern(bindings, visibleIn);
  reader.read(pattern);
  return reader.bound.map(({ local }) => local);
}
