// An edit to a binding changes the colours of its uses, and no shape in the tree.
import { macrosOf } from '../names/lint-as';
import { brokenStretchAround } from '../names/unclosed';
import { containerAt, outwardsFrom } from '../syntax/containers';
import { headOf } from '../syntax/forms';
import { extentOf, isCall, kindOf, type Source } from '../syntax/nodes';
import { contains, union, type Span } from '../syntax/text';
import { coreName } from '../syntax/vocabulary';
import type { HighlightOptions } from './highlights';

/**
 * A form binds in its vectors and maps, so an edit there concerns the call around them. The name of one of
 * `letfn`'s functions is a level further in.
 */
function binderAround(source: Source, edited: Span): Span {
  let span = edited;
  for (const { node, inside, parent } of outwardsFrom(containerAt(source, edited.start))) {
    if (!isCall(node) || !contains(inside, edited)) continue;
    if (coreName(headOf(node)) === 'def') break;
    span = extentOf(node);
    if (!parent || !['vector', 'conditional'].includes(kindOf(parent.node))) break;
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
    const span =
      options.highlightLocals && options.rootMode === 'code' ? binderAround(source, edited) : edited;
    return wasBroken || this.wasBroken ? union(span, brokenStretchAround(source, edited)) : span;
  }
}
