import { Disposable } from 'atom';
import { warnOfMissingApi } from '../notices';

type Method = (...args: never[]) => unknown;

/** Whether Pulsar still has these methods. One that it lacks costs `feature`, and one notice. */
export function has<Target extends object>(
  feature: string,
  target: Target,
  ...names: (keyof Target & string)[]
): boolean {
  const missing = names.find((name) => typeof target[name] !== 'function');
  if (missing) warnOfMissingApi(feature, missing);
  return !missing;
}

/** Replaces a method on one object, never on its prototype, if Pulsar `has` it. */
export function override<Name extends string, Target extends Record<Name, Method>>(
  feature: string,
  target: Target,
  name: Name,
  wrap: (original: Target[Name]) => Target[Name],
): Disposable {
  if (!has(feature, target, name)) return new Disposable();
  const previous = target[name];
  const wasOwn = Object.hasOwn(target, name);
  const original = previous.bind(target) as Target[Name];
  let current = wrap(original);
  const installed = ((...args) => current(...args)) as Target[Name];
  target[name] = installed;

  return new Disposable(() => {
    current = original;
    // Another package may have wrapped the method since, and still calls this one.
    if (target[name] !== installed) return;
    if (wasOwn) target[name] = previous;
    else Reflect.deleteProperty(target, name);
  });
}
