// Which lines to indent when the editor asks, and in which style.
import { Range, type Disposable, type TextBuffer, type TextEditor } from 'atom';
import { mapOffset } from '../../editing/plan';
import { movedLines } from '../../editing/moved-lines';
import { Indenter, widthOf } from '../../indentation/indenter';
import { reindent, type IndentOptions } from '../../indentation/reindent';
import { FIXED_STYLE, type Style } from '../../indentation/rules';
import type { Source } from '../../syntax/nodes';
import { isEmpty, isFirstOnLine, lineStart, onOneLine, skipBlanks, type Edit } from '../../syntax/text';
import { CljfmtConfigs } from './cljfmt-config';
import { writeEdits } from '../editable-text';
import type { Feature } from '../feature';
import { isOwnClojure } from '../grammars';
import { rangeOfSpan, spanOfRange } from '../positions';
import { indentEditor, indentMode, type Indentation } from '../internals/auto-indent';
import { withSource } from '../internals/trees';
import { modeOf, type LanguageMode } from '../internals/types';
import { setting } from '../settings';

const startOfRow = (buffer: TextBuffer, row: number): number => buffer.characterIndexForPosition([row, 0]);

export class ClojureIndentation implements Feature, Indentation {
  private readonly configs = new CljfmtConfigs();

  attachToMode(mode: LanguageMode): Disposable {
    return indentMode(mode, this);
  }

  attachToEditor(editor: TextEditor): Disposable {
    return indentEditor(editor, this);
  }

  isOn(editor: TextEditor): boolean {
    const { grammar } = modeOf(editor.getBuffer());
    return isOwnClojure(grammar) && setting('indentation', grammar.scopeName) !== 'off';
  }

  optionsFor(editor: TextEditor): IndentOptions | null {
    const style = this.styleFor(editor.getBuffer());
    return style && { style, tabLength: editor.getTabLength() };
  }

  columnFor({ buffer }: LanguageMode, row: number, tabLength: number): number | undefined {
    const style = this.styleFor(buffer);
    if (!style) return undefined;
    const line = startOfRow(buffer, row);
    return withSource(buffer, (source) => {
      const present = source.text.slice(line, skipBlanks(source.text, line));
      return new Indenter(source, style, tabLength).columnFor(line) ?? widthOf(present, tabLength);
    });
  }

  indentRows(editor: TextEditor, firstRow: number, lastRow: number): void {
    const buffer = editor.getBuffer();
    const span = spanOfRange(buffer, new Range([firstRow, 0], [lastRow, 0]));
    // A blank line is indented for a cursor that waits on it; a comment stays where it is.
    const waiting = editor.getSelections().filter((selection) => selection.isEmpty());
    const rows = waiting
      .map((selection) => selection.getBufferRange().start.row)
      .filter((row) => buffer.isRowBlank(row));
    const typedOn = new Set(rows.map((row) => startOfRow(buffer, row)));
    this.apply(editor, (source, options) => reindent(source, span, { ...options, typedOn }));
  }

  indentNewRow(editor: TextEditor, row: number): void {
    const line = startOfRow(editor.getBuffer(), row);
    this.apply(editor, (source, options) =>
      reindent(source, { start: line, end: line }, { ...options, typedOn: new Set([line]) }),
    );
  }

  indentPasted(editor: TextEditor, ranges: Range[]): void {
    // From the last, so that the rows and columns of the others still hold.
    for (const range of ranges.toSorted((a, b) => b.compare(a))) {
      const pasted = spanOfRange(editor.getBuffer(), range);
      this.apply(editor, (source, options) => {
        const { text } = source;
        const lines = onOneLine(text, pasted.start, pasted.end) ? null : movedLines(source, pasted);
        if (!lines) return [];
        const start = isFirstOnLine(text, pasted.start) ? pasted.start : lines.start;
        // Whole lines were pasted above a line that has not moved.
        const isWholeLines = pasted.start === lineStart(text, pasted.start) && text[pasted.end - 1] === '\n';
        return reindent(
          source,
          { start, end: isWholeLines ? pasted.end - 1 : lines.end },
          { ...options, isMoved: true },
        );
      });
    }
  }

  private styleFor(buffer: TextBuffer): Style | null {
    const chosen = setting('indentation', modeOf(buffer).grammar?.scopeName);
    if (chosen === 'off') return null;
    return chosen === 'fixed' ? FIXED_STYLE : this.configs.styleFor(buffer);
  }

  private apply(editor: TextEditor, editsFor: (source: Source, options: IndentOptions) => Edit[]): void {
    const buffer = editor.getBuffer();
    const options = this.optionsFor(editor);
    const edits = options && withSource(buffer, (source) => editsFor(source, options));
    if (!edits?.length) return;
    const cursors = editor.getSelections().flatMap((selection) => {
      const span = spanOfRange(buffer, selection.getBufferRange());
      const isInIndentation =
        isEmpty(span) && edits.some(({ start, end }) => start <= span.start && span.start <= end);
      return isInIndentation ? { selection, offset: mapOffset(span.start, edits, 'after') } : [];
    });
    editor.transact(() => {
      writeEdits(editor, edits);
      for (const { selection, offset } of cursors) {
        selection.setBufferRange(rangeOfSpan(buffer, { start: offset, end: offset }), { autoscroll: false });
      }
    });
  }
}
