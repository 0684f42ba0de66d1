// An edit to a binding changes the colours of its uses, and no shape in the tree.
import type { Context } from '../names/context';
import { WordFinder } from '../names/finder';
import { macrosOf } from '../names/lint-as';
import { readingOf } from '../names/reading';
import { brokenStretchAround } from '../names/unclosed';
import type { Source } from '../syntax/nodes';
import { union, type Span } from '../syntax/text';
import type { HighlightOptions } from './highlights';

/** Widens `edited` to the forms around `innermost` whose bindings it may have changed. */
function withBinders(edited: Span, innermost: Context): Span {
  let span = edited;
  for (let form = innermost; form.parent; form = form.parent) {
    const { scope, start, end } = form;
    if (!form.isCall || !scope || end <= edited.start || edited.end <= start) continue;
    const isInHeader = edited.start <= scope.readTo;
    if (isInHeader) span = union(span, form);
    // What is inside a call binds nothing outside it, unless that is a clause, like one of `letfn`'s functions.
    if (start < edited.start && edited.end < end && !(isInHeader && scope.isClause)) break;
  }
  return span;
}

/** Follows the edits of one text. */
export class Recolouring {
  private wasBroken = false;
  private macros: unknown;

  /** The text to colour again. */
  after(source: Source, edited: Span, options: HighlightOptions): Span {
    const { wasBroken, macros } = this;
    this.wasBroken = source.root.hasError;
    this.macros = macrosOf(source, options);
    if (macros && macros !== this.macros) return { start: 0, end: source.text.length };
    const isCode = options.rootMode === 'code';
    let span = edited;
    if (options.highlightLocals && isCode) {
      const finder = new WordFinder(readingOf(source.root, options, true));
      for (const offset of [edited.start, edited.end])
        span = union(span, withBinders(edited, finder.contextAt(offset)));
    }
    const goesByBrackets = (wasBroken || this.wasBroken) && (isCode || options.rainbowBrackets);
    return goesByBrackets ? union(span, brokenStretchAround(source, edited)) : span;
  }
}
