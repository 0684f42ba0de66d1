// Runs one injection query.
import type { Node, Query, QueryMatch, Range } from 'web-tree-sitter';
import type { Source } from '../syntax/nodes';
import { isEmpty, rangesWithin, textOf, type Span } from '../syntax/text';
import { hostOf, offsetSpan, withEscapesRead } from './ranges';

export interface Injection {
  /** The node that the injection lies in. */
  host: Node;
  language: string;
  ranges: Range[];
}

/** The text predicates that tree-sitter leaves to its caller. */
export const TEXT_PREDICATES = new Map<string, (text: string, values: string[]) => boolean>([
  ['contains?', (text, values) => values.some((value) => text.includes(value))],
  ['not-contains?', (text, values) => !values.some((value) => text.includes(value))],
]);

// Below this many characters, or with hints closer together than this, one query over everything is cheaper.
const HINT_SPACING = 2_000;

export class InjectionRules {
  /** Text that every match holds one of, if each pattern sets an `injection.hint`. */
  private readonly hints: string[] | null;

  constructor(private readonly query: Query) {
    const hints = Array.from(
      { length: query.patternCount() },
      (_, i) => query.setProperties[i]?.['injection.hint'],
    );
    this.hints = hints.every((hint) => typeof hint === 'string' && hint !== '')
      ? [...new Set(hints as string[])]
      : null;
  }

  /** The injections whose patterns overlap `span`, those of earlier patterns first. May repeat one. */
  find({ root, text }: Source, span: Span): Injection[] {
    return this.placesToLook(text, span)
      .flatMap(({ start, end }) =>
        // This version of web-tree-sitter takes a query's indices in bytes of UTF-16.
        this.query.matches(root, { startIndex: start * 2, endIndex: end * 2 }),
      )
      .sort((a, b) => a.patternIndex - b.patternIndex)
      .flatMap((match) => this.injectionsOf(text, match));
  }

  private placesToLook(text: string, span: Span): Span[] {
    const most = (span.end - span.start) / HINT_SPACING;
    if (!this.hints || most < 1) return [span];
    const searched = textOf(text, span);
    // A match that began before the span has its hint there too.
    const places = [{ start: span.start, end: span.start + 1 }];
    for (const hint of this.hints) {
      for (let at = searched.indexOf(hint); at >= 0; at = searched.indexOf(hint, at + 1)) {
        const start = span.start + at;
        if (places.push({ start, end: start + hint.length + 1 }) > most * 10) return [span];
      }
    }
    return places;
  }

  private injectionsOf(text: string, { patternIndex, captures, setProperties }: QueryMatch): Injection[] {
    const nodesOf = (name: string) =>
      captures.filter((capture) => capture.name === name).map(({ node }) => node);
    const offsets = new Map<string, number[]>();
    for (const { operator, operands } of this.query.predicatesForPattern(patternIndex)) {
      const [subject = '', ...values] = operands.map((step) =>
        step.type === 'capture' ? step.name : step.value,
      );
      const test = TEXT_PREDICATES.get(operator);
      if (operator === 'offset!') offsets.set(subject, values.map(Number));
      else if (test && !nodesOf(subject).every((node) => test(node.text, values))) return [];
    }

    const [named] = nodesOf('injection.language');
    const language = named
      ? textOf(text, offsetSpan(text, named, offsets.get('injection.language')))
      : setProperties?.['injection.language'];
    if (!language) return [];

    return nodesOf('injection.content').flatMap((node) => {
      const span = offsetSpan(text, node, offsets.get('injection.content'));
      const host = hostOf(node, span);
      const keepsEscapes = setProperties?.['injection.include-children'] !== undefined;
      const spans = keepsEscapes ? [span] : withEscapesRead(text, host, span);
      return spans.every(isEmpty) ? [] : { host, language, ranges: rangesWithin(text, host, spans) };
    });
  }
}
