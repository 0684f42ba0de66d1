// Runs an operation for every cursor of a text, whether that text is in an editor or not.
import { reindent, type IndentOptions } from '../indentation/reindent';
import { strayQuote } from '../syntax/navigation';
import type { Source } from '../syntax/nodes';
import type { Edit, Span } from '../syntax/text';
import { movedLines } from './moved-lines';
import { mapOffset, mapSpan, type Operation } from './plan';

export interface EditableText {
  /** Gives `use` a tree that matches the text as it is now. */
  read<T>(use: (source: Source) => T): T | undefined;
  /** The edits are in order, and their offsets are those before any of them. */
  write(edits: Edit[]): void;
  /** Null where indentation is switched off. */
  indentation: IndentOptions | null;
}

function indentMoved(text: EditableText, edits: Edit[]): Edit[] {
  const { indentation } = text;
  const [first, last] = [edits[0], edits.at(-1)];
  if (!indentation || !first || !last) return [];
  const edited = { start: first.start, end: mapOffset(last.end, edits, 'after') };
  const indented = text.read((source) => {
    const lines = movedLines(source, edited);
    return lines && reindent(source, lines, { ...indentation, isMoved: true });
  });
  return indented ?? [];
}

/**
 * Returns the new selections. Cursors take turns, each on the text that the last one left, since two edits that
 * are right apart need not be right together. Cursors that ask for the very same edit get it once.
 */
export function runOperation(text: EditableText, operation: Operation, selections: Span[]): Span[] {
  const planFor = (source: Source, selection: Span) =>
    strayQuote(source) === null ? operation(source, selection) : null;
  const wishes = text.read((source) => selections.map((selection) => planFor(source, selection))) ?? [];
  const granted = new Set<string>();
  let current = selections;
  let isEdited = false;

  wishes.forEach((wish, index) => {
    const selection = current[index];
    if (!selection || !wish) return;
    const key = JSON.stringify(wish.edits);
    if (wish.edits.length > 0 && granted.has(key)) return;
    granted.add(key);
    const plan = isEdited ? text.read((source) => planFor(source, selection)) : wish;
    plan?.willApply?.();
    if (!plan || plan.refusal) return;
    isEdited ||= plan.edits.length > 0;
    text.write(plan.edits);
    current = current.map((other, i) =>
      i === index ? plan.selection : mapSpan(other, plan.edits, 'before'),
    );
    const indented = indentMoved(text, plan.edits);
    text.write(indented);
    current = current.map((other) => mapSpan(other, indented, 'after'));
  });
  return current;
}
