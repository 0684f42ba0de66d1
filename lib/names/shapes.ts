// How each shape of lib/syntax/binders.ts binds. A reader gets the forms after the head, and takes what it needs.
import type { Shape } from '../syntax/binders';
import type { Span } from '../syntax/text';
import { from, type Bindings } from './bindings';
import { readArities, readFunction } from './functions';
import { bindPattern, pairsOf } from './patterns';
import { next, vectorsIn, type Form, type Forms } from './reader';

type Reader = (bindings: Bindings, forms: Forms) => unknown;

const pairsIn = (vector: Form | undefined) => vectorsIn(vector).flatMap(pairsOf);

/** Each name is visible from the end of its value. */
function bindPairs(bindings: Bindings, vector: Form | undefined, end = Infinity): void {
  for (const [pattern, value] of pairsIn(vector)) {
    if (pattern.token === ':let') bindPairs(bindings, value, end);
    else bindPattern(bindings, pattern, { start: (value ?? pattern).end, end });
  }
}

/** Takes `count` forms, and gives what comes after them. */
function skip(forms: Forms, count: number): Span {
  let last;
  for (let index = 0; index < count; index++) last = next(forms) ?? last;
  return from(last?.end ?? 0);
}

const after =
  (count: number, read: Reader): Reader =>
  (bindings, forms) => {
    skip(forms, count);
    read(bindings, forms);
  };

/** Binds `count` patterns, which `unseen` more forms do not see. */
const names =
  (count: number, unseen = 0): Reader =>
  (bindings, forms) => {
    const patterns = Array.from({ length: count }, () => next(forms));
    const start = Math.max(patterns.at(-1)?.end ?? Infinity, skip(forms, unseen).start);
    for (const pattern of patterns) bindPattern(bindings, pattern, from(start));
  };

/** `field`, or `(method argument …)`. */
function markMember(bindings: Bindings, form: Form | undefined): void {
  for (const member of form?.alternatives() ?? [])
    bindings.mark(member.kind === 'list' ? next(member.elements()) : member, 'member');
}

export const READERS: Record<Shape, Reader> = {
  let: (bindings, forms) => bindPairs(bindings, next(forms)),
  'if-let': (bindings, forms) => bindPairs(bindings, next(forms), next(forms)?.end),
  binding: (bindings, forms) => pairsIn(next(forms)).forEach(([name]) => bindings.mark(name, 'var')),
  fn(bindings, forms) {
    const name = next(forms);
    if (!name || readArities(bindings, name, forms)) return;
    if (name.token === ':-') next(forms);
    else bindPattern(bindings, name, from(name.end));
    readFunction(bindings, forms);
  },
  letfn(bindings, forms) {
    for (const vector of vectorsIn(next(forms))) {
      bindings.claim(vector, 'local-function');
      for (const list of [...vector.elements()].flatMap((form) => form.alternatives())) {
        if (list.kind === 'list') bindPattern(bindings, next(list.elements()), from(vector.start));
      }
    }
  },
  defn: after(1, readFunction),
  defmacro(bindings, forms) {
    const body = skip(forms, 1);
    for (const name of ['&form', '&env']) bindings.bindUnwritten(name, body);
    readFunction(bindings, forms);
  },
  defmethod: after(2, (bindings, forms) => READERS.fn(bindings, forms)),
  deftype: after(1, (bindings, forms) => {
    names(1)(bindings, forms);
    bindings.claim(from(0), 'method');
  }),
  reify: (bindings) => bindings.claim(from(0), 'method'),
  extend: (bindings, forms) => bindings.claim(skip(forms, 1), 'method'),
  proxy(bindings, forms) {
    const methods = skip(forms, 2);
    bindings.claim(methods, 'method');
    bindings.bindUnwritten('this', methods);
  },
  'this-as': names(1),
  catch: after(1, names(1)),
  'as->': after(1, names(1)),
  amap: after(1, names(2)),
  areduce: after(1, names(2, 1)),
  'alt!': (bindings) => bindings.claim(from(0), 'arity'),
  are(bindings, forms) {
    const [vector, template] = [next(forms), next(forms)];
    if (vector?.kind !== 'vector') return;
    for (const local of bindPattern(bindings, vector, template ?? from(Infinity))) local.isPlaceholder = true;
  },
  var: (bindings, forms) => [...forms].forEach((name) => bindings.mark(name, 'var')),
  memfn: (bindings, forms) => [...forms].forEach((name) => bindings.mark(name, 'member')),
  'proxy-super': (bindings, forms) => markMember(bindings, next(forms)),
  '.': after(1, (bindings, forms) => markMember(bindings, next(forms))),
  '..': after(1, (bindings, forms) => [...forms].forEach((form) => markMember(bindings, form))),
};

/** Notes the steps of `->` and its kind, which are written without their first argument. */
export function readThread(bindings: Bindings, forms: Forms, hasTests: boolean): void {
  const steps = skip(forms, 1);
  if (!hasTests) return bindings.claim(steps, 'step');
  [...forms].forEach((form, index) => index % 2 === 1 && bindings.claim(form, 'step'));
}
