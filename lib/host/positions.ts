// Between Pulsar's rows and columns and the offsets that the pure features use.
import { Range, type TextBuffer, type TextEditor } from 'atom';
import { LIMITS } from '../limits';
import type { Span } from '../syntax/text';

export function spanOfRange(buffer: TextBuffer, range: Range): Span {
  const { start, end } = buffer.clipRange(range);
  return { start: buffer.characterIndexForPosition(start), end: buffer.characterIndexForPosition(end) };
}

export const rangeOfSpan = (buffer: TextBuffer, { start, end }: Span): Range =>
  new Range(buffer.positionForCharacterIndex(start), buffer.positionForCharacterIndex(end));

export const isLongRow = (buffer: TextBuffer, row: number): boolean =>
  buffer.lineLengthForRow(row) > LIMITS.lineLength;

export const selectedSpans = (editor: TextEditor): Span[] =>
  editor.getSelectedBufferRanges().map((range) => spanOfRange(editor.getBuffer(), range));

export function selectSpans(editor: TextEditor, spans: Span[]): void {
  const ranges = spans.map((span) => rangeOfSpan(editor.getBuffer(), span));
  // A selected form may be folded and stay so; a cursor must be seen.
  editor.setSelectedBufferRanges(ranges, { preserveFolds: ranges.every((range) => !range.isEmpty()) });
  // An empty selection would grow to take in what is inserted at it, which a plain cursor does not.
  for (const selection of editor.getSelections())
    if (selection.isEmpty()) selection.clear({ autoscroll: false });
}
