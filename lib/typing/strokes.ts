// What a key does at one cursor, where that is not what the editor would do.
import { mapOffset } from '../editing/plan';
import type { Edit, Span } from '../syntax/text';

export interface Stroke {
  /** In order, and not overlapping. */
  edits: Edit[];
  /** The cursor follows this offset of the old text, past whatever is put in there… */
  at: number;
  /** …and then goes this many characters back, selecting the first `selected` of them. */
  back?: number;
  selected?: number;
  /** The code after the cursor was in this column, and has been pushed to the line below. */
  pushedFrom?: number;
}

export const stepTo = (at: number): Stroke => ({ edits: [], at });

export const writing = ({ start, end }: Span, text: string): Stroke => ({
  edits: [{ start, end, text }],
  at: end,
});

/** The strokes of all cursors as one change. Of two edits that overlap, the first is made. */
export function combine(strokes: Stroke[]): { edits: Edit[]; selections: Span[] } {
  const edits: Edit[] = [];
  for (const edit of strokes.flatMap((stroke) => stroke.edits).sort((a, b) => a.start - b.start)) {
    if (edit.start >= (edits.at(-1)?.end ?? 0)) edits.push(edit);
  }
  const selections = strokes.map(({ at, back = 0, selected = 0 }) => {
    const start = mapOffset(at, edits, 'after') - back;
    return { start, end: start + selected };
  });
  return { edits, selections };
}
