// Steps in before a deletion or a `;` that would unbalance the code. Everything else is left to the editor.
import type { Selection, TextEditor } from 'atom';
import { planWithCursor, removal, type Operation } from '../../editing/plan';
import { strictDelete, strictSemicolon } from '../../editing/strict';
import type { IndentOptions } from '../../indentation/reindent';
import type { Direction } from '../../syntax/navigation';
import { caret, isEmpty, type Span } from '../../syntax/text';
import { applyOperation } from '../editable-text';
import { selectedSpans, spanOfRange } from '../positions';
import { withSource } from '../internals/trees';

type Reach = (selection: Selection) => void;

/** How each of Pulsar's deleting commands extends a cursor before it deletes. */
const DELETIONS = {
  'core:backspace': ['backward', (selection) => selection.selectLeft()],
  'core:delete': ['forward', (selection) => selection.selectRight()],
  'editor:delete-to-beginning-of-word': ['backward', (selection) => selection.selectToBeginningOfWord()],
  'editor:delete-to-end-of-word': ['forward', (selection) => selection.selectToEndOfWord()],
  'editor:delete-to-beginning-of-subword': [
    'backward',
    (selection) => selection.selectToPreviousSubwordBoundary(),
  ],
  'editor:delete-to-end-of-subword': ['forward', (selection) => selection.selectToNextSubwordBoundary()],
  'editor:delete-to-previous-word-boundary': [
    'backward',
    (selection) => selection.selectToPreviousWordBoundary(),
  ],
  'editor:delete-to-next-word-boundary': ['forward', (selection) => selection.selectToNextWordBoundary()],
  'editor:delete-to-beginning-of-line': ['backward', (selection) => selection.selectToBeginningOfLine()],
  'editor:delete-to-end-of-line': ['forward', (selection) => selection.selectToEndOfBufferLine()],
} satisfies Record<string, [Direction, Reach]>;

type DeletingCommand = keyof typeof DELETIONS;

export const DELETING_COMMANDS = Object.keys(DELETIONS) as DeletingCommand[];

/** What the editor would delete for each selection. The selections are left as they were. */
function doomedSpans(editor: TextEditor, reach: Reach): Span[] {
  return editor.getSelections().map((selection) => {
    const range = selection.getBufferRange();
    if (range.isEmpty()) reach(selection);
    const span = spanOfRange(editor.getBuffer(), selection.getBufferRange());
    if (range.isEmpty()) selection.setBufferRange(range, { autoscroll: false, preserveFolds: true });
    return span;
  });
}

const deletion =
  (direction: Direction, isSelection: boolean): Operation =>
  (source, span) =>
    strictDelete(source, span, direction, isSelection) ?? planWithCursor([removal(span)], span.start);

/** Whether it took over the command. */
export function deleteStrictly(editor: TextEditor, command: DeletingCommand): boolean {
  const [direction, reach] = DELETIONS[command];
  const selections = selectedSpans(editor);
  const doomed = doomedSpans(editor, reach);
  const isSelection = selections.some((span) => !isEmpty(span));
  const isNeeded = withSource(editor.getBuffer(), (source) =>
    doomed.some((span) => strictDelete(source, span, direction, isSelection)),
  );
  if (!isNeeded) return false;
  applyOperation(editor, deletion(direction, isSelection), null, doomed);
  return true;
}

/** Whether it typed the `;`. */
export function commentStrictly(editor: TextEditor, indentation: IndentOptions | null): boolean {
  const selections = selectedSpans(editor);
  const isNeeded = withSource(editor.getBuffer(), (source) =>
    selections.some(
      (span) => strictSemicolon(source, caret(span.end)) ?? strictDelete(source, span, 'backward', true),
    ),
  );
  if (!isNeeded) return false;

  const type: Operation = (source, span) =>
    strictSemicolon(source, span) ?? planWithCursor([{ ...span, text: ';' }], span.end, 'after');
  editor.transact(() => {
    if (!selections.every(isEmpty)) applyOperation(editor, deletion('backward', true), null);
    applyOperation(editor, type, indentation);
  });
  return true;
}
