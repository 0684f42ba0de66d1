// From the contents of a cljfmt.edn to a style.
import { DataError, entriesOf, isTruthy, textOfDatum, type Datum } from '../syntax/data';
import { DEFAULT_RULES, DEFAULT_STYLE, type NamePattern, type Rule, type Spec, type Style } from './rules';

function toRegExp(java: string, line: number): RegExp {
  const [, flags = '', pattern = ''] = /^(?:\(\?([ims]+)\))?(.*)$/s.exec(java) ?? [];
  const source = pattern.replace(/\\Q(.*?)(?:\\E|$)|\\[AZz]|\\./gs, (escape, quoted: string | undefined) => {
    if (quoted !== undefined) return quoted.replace(/\W/g, '\\$&');
    return escape === '\\A' ? '^' : /[Zz]/.test(escape) ? '$' : escape;
  });
  try {
    // JavaScript would read these as plain letters and brackets, and silently match something else.
    if (/\\[pPhHRX]|\[[^\]]*&&/.test(source.replaceAll('\\\\', ''))) throw new Error('it needs Java');
    return new RegExp(source, flags);
  } catch (error) {
    throw new DataError(line, `the regex ${java} cannot be used: ${(error as Error).message}`);
  }
}

function toNamePattern(datum: Datum): NamePattern {
  if (datum.type === 'symbol') return datum.text;
  if (datum.type === 'regex') return toRegExp(datum.text, datum.line);
  throw new DataError(
    datum.line,
    'the key of a rule must be an unquoted symbol, a #re "regex" or a pair of those',
  );
}

/** A later entry takes the place of an earlier one with the same key. */
export const lastOfEachKey = <Entry extends Pick<Rule, 'key'>>(entries: Entry[]): Entry[] => [
  ...new Map(entries.map((entry) => [String(entry.key), entry])).values(),
];

export function toKey(datum: Datum): Rule['key'] {
  const [namespace, name, extra] = datum.type === 'sequence' ? datum.items : [];
  return namespace && name && !extra ? [toNamePattern(namespace), toNamePattern(name)] : toNamePattern(datum);
}

function toSpec(datum: Datum): Spec {
  const [type, ...rest] = datum.type === 'sequence' ? datum.items.map(textOfDatum) : [];
  const [first, second] = rest.every((text) => /^\d+$/.test(text ?? '')) ? rest.map(Number) : [];
  if (type === ':default') return { type: 'default' };
  if (type === ':block' && first !== undefined) return { type: 'block', special: first };
  if (type === ':inner' && first !== undefined) return { type: 'inner', depth: first, argument: second };
  throw new DataError(
    datum.line,
    'a rule must be [:inner depth], [:inner depth index], [:block count] or [:default]',
  );
}

function toRules(datum: Datum | undefined, what: string): Rule[] {
  return entriesOf(datum, what).map(([key, specs]) => {
    if (specs.type !== 'sequence')
      throw new DataError(specs.line, 'a key needs a vector of rules, like [[:inner 0]]');
    return { key: toKey(key), specs: specs.items.map(toSpec) };
  });
}

const toNames = (datum: Datum | undefined, what: string): Map<string, string> =>
  new Map(entriesOf(datum, what).map(([from, to]) => [textOfDatum(from) ?? '', textOfDatum(to) ?? '']));

function toArgumentIndentation(datum: Datum | undefined): Style['argumentIndentation'] {
  if (!datum) return DEFAULT_STYLE.argumentIndentation;
  const chosen = (['community', 'cursive', 'zprint'] as const).find(
    (name) => textOfDatum(datum) === `:${name}`,
  );
  if (!chosen)
    throw new DataError(
      datum.line,
      ':function-arguments-indentation must be :community, :cursive or :zprint',
    );
  return chosen;
}

/** Throws a DataError that names the line and the cause. */
export function styleFrom(config: Datum | null): Style {
  const options = new Map(
    entriesOf(config, 'the configuration').map(([key, value]) => [textOfDatum(key), value]),
  );
  const isOn = (option: string) => isTruthy(options.get(option));
  // In the legacy reading, `:indents` takes the place of `:extra-indents`.
  const isLegacy = isOn(':legacy/merge-indents?');
  const tables = isLegacy ? [':indents'] : [':indents', ':extra-indents'];
  const rules = [
    ...(isLegacy || !options.has(':indents') ? DEFAULT_RULES : []),
    ...tables.flatMap((option) => toRules(options.get(option), option)),
  ];
  return {
    rules: lastOfEachKey(rules),
    argumentIndentation: toArgumentIndentation(options.get(':function-arguments-indentation')),
    indentsLineComments: isOn(':indent-line-comments?'),
    aliases: toNames(options.get(':alias-map'), ':alias-map'),
    refers: toNames(options.get(':refer-map'), ':refer-map'),
  };
}
