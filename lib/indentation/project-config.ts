// cljfmt's options as other tools keep them: in clojure-lsp's settings, and in Leiningen's project.clj.
import {
  DataError,
  entriesOf,
  isTruthy,
  lookUp,
  readData,
  readDatum,
  soundRoot,
  textOfDatum,
  type Datum,
} from '../syntax/data';
import { headOf } from '../syntax/forms';
import { childrenOf, valuesOf, type Source } from '../syntax/nodes';

/** Later entries win, and maps under the same key are joined. */
function mapOf(entries: [Datum, Datum][]): Datum {
  const byKey = new Map<string | undefined, [Datum, Datum]>();
  for (const [key, value] of entries) {
    const earlier = byKey.get(textOfDatum(key))?.[1];
    const isJoined = earlier?.type === 'map' && value.type === 'map';
    byKey.set(textOfDatum(key), [
      key,
      isJoined ? { ...value, entries: [...earlier.entries, ...value.entries] } : value,
    ]);
  }
  return { type: 'map', line: 1, entries: [...byKey.values()] };
}

/** The later ones win. */
export const merged = (configs: Datum[]): Datum =>
  mapOf(configs.flatMap((config) => entriesOf(config, ':cljfmt')));

/** To clojure-lsp, and to cljfmt before 0.11, `:indents` adds to the default rules. */
export function withAddedIndents(config: Datum): Datum {
  const entries = entriesOf(config, ':cljfmt').filter(
    ([key]) => textOfDatum(key) !== ':legacy/merge-indents?',
  );
  return mapOf(
    entries.map(([key, value]) => [
      textOfDatum(key) === ':indents' ? { type: 'keyword', line: key.line, text: ':extra-indents' } : key,
      value,
    ]),
  );
}

/** What one file says. */
export interface Part {
  config?: Datum;
  /** The file that it says to read, relative to the project. */
  configPath?: string;
  /** Its options are to be put on top of those of a cljfmt.edn. */
  extendsFile?: boolean;
}

// These files are mostly about other things, and a mistake in those is no concern of the formatter's.
const saysNothing = ({ text }: Source): boolean => !text.includes(':cljfmt');

export function fromLspConfig(source: Source): Part {
  if (saysNothing(source)) return {};
  const settings = readData(source);
  const [config, path] = [':cljfmt', ':cljfmt-config-path'].map((key) =>
    lookUp(settings, key, 'the configuration'),
  );
  if (isTruthy(path) && path && path.type !== 'string')
    throw new DataError(path.line, ':cljfmt-config-path must be a string');
  return {
    config: config && withAddedIndents(config),
    configPath: path?.type === 'string' ? path.text : undefined,
  };
}

export function fromLeiningenProject(source: Source): Part {
  if (saysNothing(source)) return {};
  const project = childrenOf(soundRoot(source)).find((form) => headOf(form) === 'defproject');
  const options = project ? valuesOf(project).slice(3) : [];
  const value = options.find((_, index) => index % 2 === 1 && options[index - 1]?.text === ':cljfmt');
  if (!value) return {};
  const config = readDatum(value);
  // The plugin took this name shortly before `:indents` came to replace the defaults.
  const replaces =
    source.text.includes('dev.weavejester/lein-cljfmt') || /:indents\s+\^\{?:replace/.test(value.text);
  return {
    config: replaces ? config : withAddedIndents(config),
    extendsFile: isTruthy(lookUp(config, ':load-config-file?', ':cljfmt')),
  };
}
