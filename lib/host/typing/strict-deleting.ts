// Steps in before a deletion that would unbalance the code. Every other is left to the editor.
import type { Selection, TextEditor } from 'atom';
import { removal } from '../../editing/plan';
import type { Direction } from '../../syntax/navigation';
import { isEmpty, lineEnd, nextLineStart, textOf, type Span } from '../../syntax/text';
import { balancedCut, deleteStrictly } from '../../typing/deleting';
import { selectedSpans, spanOfRange } from '../positions';
import { surveyOf } from '../survey';
import { applyStrokes, areSafe, asKeystroke } from './strokes';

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
  'editor:delete-to-beginning-of-line': [
    'backward',
    (selection) =>
      selection.getBufferRange().start.column === 0
        ? selection.selectLeft()
        : selection.selectToBeginningOfLine(),
  ],
  'editor:delete-to-end-of-line': ['forward', (selection) => selection.selectToEndOfLine()],
  'editor:cut-to-end-of-line': ['forward', (selection) => selection.selectToEndOfLine()],
  'editor:cut-to-end-of-buffer-line': ['forward', (selection) => selection.selectToEndOfBufferLine()],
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

/** Whether it took over the command. */
export function deleteOrCut(editor: TextEditor, command: DeletingCommand): boolean {
  const [direction, reach] = DELETIONS[command];
  const isCut = command.startsWith('editor:cut');
  const text = editor.getText();
  const selections = selectedSpans(editor);
  // At the end of a line, the commands that reach for it take the line break.
  const reached = doomedSpans(editor, reach).map((span) =>
    isEmpty(span) &&
    command.endsWith('line') &&
    direction === 'forward' &&
    span.end === lineEnd(text, span.end)
      ? { start: span.start, end: Math.min(text.length, nextLineStart(text, span.end)) }
      : span,
  );
  const isHarmless = ({ start, end }: Span) =>
    !/[()[\]{}";\n]/.test(text.slice(start, end)) &&
    !/[\\#]/.test(text.slice(Math.max(0, start - 1), end + 1));
  if (reached.every(isHarmless)) return false;
  let survey = surveyOf(editor, reached);
  if (!survey.isBalanced) return false;

  const isCursor = selections.map(isEmpty);
  const doomed = reached.map((span, index) => (isCut && isCursor[index] ? balancedCut(survey, span) : span));
  if (isCut) survey = surveyOf(editor, doomed);
  const strokes = doomed.map(
    (span, index) =>
      deleteStrictly(survey, span, isCursor[index] && !isCut ? direction : undefined) ?? {
        edits: [removal(span)],
        at: span.start,
      },
  );
  if (!areSafe(survey, strokes)) return true;
  asKeystroke(editor, () => applyStrokes(editor, strokes));
  const cut = strokes.map(({ edits }) => edits.map((edit) => textOf(text, edit)).join('')).join('\n');
  if (isCut && cut.trim() !== '') atom.clipboard.write(cut);
  return true;
}
