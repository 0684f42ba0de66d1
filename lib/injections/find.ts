import type { Node } from 'web-tree-sitter';
import { LIMITS } from '../limits';
import { isDimmed, type Dimming } from '../syntax/dimming';
import { longLinesOf } from '../syntax/long-lines';
import type { Source } from '../syntax/nodes';
import { subtract, type Span } from '../syntax/text';
import type { Injection, InjectionRules } from './rules';

export interface InjectionOptions extends Dimming {
  /** In order of precedence. */
  rules: readonly InjectionRules[];
  isInstalled(language: string): boolean;
}

export const isTooLong = (host: Node): boolean => host.endIndex - host.startIndex > LIMITS.tokenLength;

/** At most one injection for each node that overlaps `span`, by the offset where the node starts. */
export function findInjections(
  source: Source,
  span: Span,
  options: InjectionOptions,
): Map<number, Injection> {
  const found = new Map<number, Injection>();
  const parts = subtract(span, longLinesOf(source.root.tree));
  for (const rules of options.rules) {
    for (const part of parts) {
      for (const injection of rules.find(source, part)) {
        const { host, language } = injection;
        if (host.endIndex <= part.start || host.startIndex >= part.end || isTooLong(host)) continue;
        const rival = found.get(host.startIndex);
        // One whose language is missing is kept as a last resort: Pulsar starts it if that is installed later.
        if (rival && (options.isInstalled(rival.language) || !options.isInstalled(language))) continue;
        if (!isDimmed(host, options)) found.set(host.startIndex, injection);
      }
    }
  }
  return found;
}

/** The scope that users see in place of the embedded grammars' own, which only keep them apart from Pulsar's. */
export function languageScopeFor(scopeName: string): string | null {
  if (scopeName === 'source.js.template-in-clojure') return 'source.js';
  return scopeName === 'source.regexp.java-in-clojure' ? null : scopeName;
}
