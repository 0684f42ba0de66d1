// Puts a large file's partial tree behind Pulsar's language mode, and moves it to whatever is asked about.
import { CompositeDisposable, Disposable, Point, Range } from 'atom';
import { caret } from '../../syntax/text';
import { isLongRow, spanOfRange } from '../positions';
import { LargeFile, largeFiles } from './large-file';
import { outlastingMode } from './layers';
import type { Looks } from './looks';
import { override } from './override';
import { canParseInPart, LARGE_FILES as FEATURE } from './plain-text';
import type { LanguageMode } from './types';

export function parseInPart(mode: LanguageMode, looks: Looks): Disposable {
  if (!canParseInPart(mode)) return new Disposable();
  const { buffer } = mode;
  const file = new LargeFile(mode, looks);
  largeFiles.set(mode, file);
  const endOfDrawn = () => buffer.positionForCharacterIndex(looks.furthest);

  return new CompositeDisposable(
    file,
    new Disposable(() => largeFiles.delete(mode)),
    looks.onDidLookElsewhere(() => file.didLookElsewhere()),
    looks.onDidEdit((edit) => file.didEdit(edit)),

    // An injection has ranges, and the root has none.
    override(FEATURE, mode, 'parse', (parse) => (language, old, ranges) => {
      return ranges || !file.isPartial ? parse(language, old, ranges) : file.parse(old);
    }),
    override(FEATURE, mode, 'parseAsync', (parse) => (language, old, ranges) => {
      // An injection is short, and its layer may be dropped at any moment, which a parse in slices cannot bear.
      if (ranges) return mode.parse(language, old, ranges);
      return file.isPartial ? file.update(old) : outlastingMode(mode, () => parse(language, old, ranges));
    }),
    // To be told of a row, Pulsar's display first measures every row above it.
    override(FEATURE, mode, 'emitRangeUpdate', (emit) => (range) => {
      const end = file.isPartial ? Point.min(range.end, endOfDrawn()) : range.end;
      if (range.start.isLessThanOrEqual(end)) emit(new Range(range.start, end));
    }),

    // On opening a file Pulsar asks this of every row until it finds an indented one, up to a thousand.
    override(FEATURE, mode, 'isRowCommented', (isCommented) => (row) => {
      return (!file.isPartial || /^\s*(;|#!)/.test(buffer.lineForRow(row) ?? '')) && isCommented(row);
    }),
    override(FEATURE, mode, 'getSyntaxNodeAtPosition', (find) => (position, where) => {
      if (file.isPartial) looks.add(caret(buffer.characterIndexForPosition(position)));
      return find(position, where);
    }),
    override(FEATURE, mode, 'getFoldRangeForRow', (find) => (row) => {
      if (!file.isPartial) return find(row);
      if (isLongRow(buffer, row)) return null;
      looks.add(spanOfRange(buffer, new Range([row, 0], [row + 1, 0])));
      return find(row);
    }),
    // Pulsar would ask about every row above the point. No fold that starts in a hole reaches out of it.
    override(FEATURE, mode, 'getFoldableRangeContainingPoint', (find) => (wanted) => {
      if (!file.isPartial) return find(wanted);
      const point = buffer.clipPosition(wanted);
      const holes = file.outline.holesForScreen([caret(buffer.characterIndexForPosition(point))]);
      const isAtEnd = point.column >= buffer.lineLengthForRow(point.row);
      for (let row = isAtEnd ? point.row : point.row - 1; row >= 0; row--) {
        const fold = mode.getFoldRangeForRow(row);
        if (fold && (row === point.row || fold.containsPoint(point))) return fold;
        const offset = buffer.characterIndexForPosition([row, 0]);
        const hole = holes.find(({ start, end }) => start < offset && offset <= end);
        if (hole) row = Math.min(row, buffer.positionForCharacterIndex(hole.start).row + 1);
      }
      return null;
    }),
  );
}
