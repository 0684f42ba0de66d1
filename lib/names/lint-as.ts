// A project's own macros, as `:lint-as` in clj-kondo's configuration describes them.
import { isDeepStrictEqual } from 'util';
import { DataError, entriesOf, lookUp, type Datum } from '../syntax/data';
import type { Dialect } from '../syntax/dialects';
import { splitName } from '../syntax/forms';
import { namespaceOf, type Namespace } from '../syntax/namespace';
import type { Source } from '../syntax/nodes';

/** From the full name of a macro to that of the one that it is like. */
export type LintAs = ReadonlyMap<string, string>;

export const NO_LINT_AS: LintAs = new Map();

export function lintAsFrom(configuration: Datum | null): LintAs {
  const lintAs = new Map<string, string>();
  for (const [macro, like] of entriesOf(lookUp(configuration, ':lint-as', 'the configuration'), ':lint-as')) {
    if (macro.type !== 'symbol' || like.type !== 'symbol')
      throw new DataError(macro.line, 'each entry of :lint-as must be two symbols');
    lintAs.set(macro.text, like.text === 'clj-kondo.lint-as/def-catch-all' ? 'def' : like.text);
  }
  return lintAs;
}

function* spellingsOf(
  symbol: string,
  { name: own, aliases, refers, referAll }: Namespace,
): Generator<string> {
  const { namespace, name } = splitName(symbol);
  if (namespace === null) return;
  yield symbol;
  for (const [alias, library] of aliases) if (library === namespace) yield `${alias}/${name}`;
  const isInReach = namespace === (own ?? 'user') || referAll.includes(namespace);
  if (refers.has(name) ? refers.get(name) === namespace : isInReach) yield name;
}

interface Resolved {
  /** The text that the answer depends on. Null where there is no `ns` form, since one may be typed anywhere. */
  header: string | null;
  macros: ReadonlyMap<string, string>;
}

const resolved = new WeakMap<object, Resolved>();

/**
 * By each way in which this file may spell a macro, the one that it is like. It is the same object for the same
 * `settings` for as long as it stays the same.
 */
export function macrosOf(source: Source, settings: { lintAs: LintAs; dialect: Dialect }): Resolved['macros'] {
  const known = resolved.get(settings);
  if (typeof known?.header === 'string' && source.text.startsWith(known.header)) return known.macros;

  const found = new Map(Object.entries(settings.dialect.macros ?? {}));
  const namespace = settings.lintAs.size > 0 ? namespaceOf(source) : null;
  for (const [macro, like] of settings.lintAs)
    for (const spelling of namespace ? spellingsOf(macro, namespace) : []) found.set(spelling, like);
  const macros = known && isDeepStrictEqual(known.macros, found) ? known.macros : found;
  const end = namespace ? namespace.end : 0;
  resolved.set(settings, { header: end === null ? null : source.text.slice(0, end), macros });
  return macros;
}
