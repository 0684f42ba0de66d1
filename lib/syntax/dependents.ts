import { containerAt, elementAt, outwardsFrom, type Container } from './containers';
import { keptFormsAfter } from './navigation';
import { isCall, spanOf, type Source } from './nodes';
import { contains, union, type Span } from './text';

// A collection up to this many characters is cheap enough to look at again on every keystroke.
const SMALL = 10_000;
// The head, the name, the docstring and the form after it decide what the rest of a list means.
const DECIDING_FORMS = 4;

const isSmall = ({ node }: Container): boolean => node.endIndex - node.startIndex <= SMALL;

function isNearHead(text: string, { node, inside }: Container, edited: Span): boolean {
  if (!isCall(node)) return false;
  const last = keptFormsAfter(text, node, inside.start, DECIDING_FORMS)[DECIDING_FORMS - 1];
  return !last || edited.start <= last.startIndex;
}

/**
 * The text whose meaning an edit may have changed although its tree did not: renaming a head turns a string
 * into a docstring, or into JavaScript. `reach` is how many levels of collections a rule may look across.
 */
export function dependentsOf(source: Source, edited: Span, reach: number): Span {
  const { text } = source;
  let span = edited;
  let levels = 0;
  for (const container of outwardsFrom(containerAt(source, edited.start))) {
    if (!contains(container.inside, edited) && container.parent) continue;
    for (const offset of [span.start - 1, span.end]) {
      const touched = elementAt(text, container, offset);
      if (touched && levels === 0) span = union(span, spanOf(touched));
    }
    if (!container.isCollection || !(isSmall(container) || isNearHead(text, container, edited))) break;
    span = union(span, spanOf(container.node));
    if (++levels >= reach) break;
  }
  return span;
}
