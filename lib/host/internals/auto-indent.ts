// Answers Pulsar's own indentation commands. Pulsar counts in tab stops and rewrites every line that it is asked
// about, strings included, so the editor's methods are answered as well as the language mode's.
import { CompositeDisposable, type Disposable, type Range, type TextEditor } from 'atom';
import { override } from './override';
import type { LanguageMode } from './types';

const FEATURE = 'indentation';

export interface Indentation {
  isOn(editor: TextEditor): boolean;
  /** Undefined where Pulsar is to decide. */
  columnFor(mode: LanguageMode, row: number, tabLength: number): number | undefined;
  indentRows(editor: TextEditor, firstRow: number, lastRow: number): void;
  indentNewRow(editor: TextEditor, row: number): void;
  indentPasted(editor: TextEditor, ranges: Range[]): void;
}

interface PasteOptions {
  autoIndent?: boolean;
  preserveTrailingLineIndentation?: boolean;
}

interface IndentingEditor {
  autoIndentBufferRow(row: number, options?: { preserveLeadingWhitespace?: boolean }): void;
  autoIndentBufferRows(firstRow: number, lastRow: number, options?: object): void;
  pasteText(options?: PasteOptions): void;
  shouldAutoIndentOnPaste(): boolean;
}

export function indentMode(mode: LanguageMode, indentation: Indentation): Disposable {
  return new CompositeDisposable(
    override(FEATURE, mode, 'suggestedIndentForBufferRow', (suggest) => (row, tabLength, options) => {
      const column = indentation.columnFor(mode, row, tabLength);
      if (column === undefined) return suggest(row, tabLength, options);
      // Pulsar multiplies this back and rounds down.
      const level = column / tabLength;
      return level * tabLength < column ? level + 1e-9 : level;
    }),
    // A language inside a string would otherwise dedent that string's lines as its own closers are typed.
    override(FEATURE, mode, 'suggestedIndentForEditedBufferRow', () => () => undefined),
  );
}

export function indentEditor(editor: TextEditor, indentation: Indentation): Disposable {
  const target = editor as unknown as IndentingEditor;

  const paste = (original: IndentingEditor['pasteText']) => (options?: PasteOptions) => {
    if (!indentation.isOn(editor) || options?.preserveTrailingLineIndentation) return original(options);
    const pasted = editor.addMarkerLayer();
    const watcher = editor.onDidInsertText((event) =>
      pasted.markBufferRange((event as unknown as { range: Range }).range),
    );
    try {
      editor.transact(() => {
        original({ ...options, autoIndent: false, preserveTrailingLineIndentation: true });
        if (!(options?.autoIndent ?? target.shouldAutoIndentOnPaste())) return;
        indentation.indentPasted(
          editor,
          pasted.getMarkers().map((marker) => marker.getBufferRange()),
        );
      });
    } finally {
      watcher.dispose();
      pasted.destroy();
    }
  };

  return new CompositeDisposable(
    override(FEATURE, target, 'pasteText', paste),
    override(FEATURE, target, 'autoIndentBufferRow', (original) => (row, options) => {
      if (!indentation.isOn(editor)) original(row, options);
      else if (options?.preserveLeadingWhitespace) indentation.indentNewRow(editor, row);
      else indentation.indentRows(editor, row, row);
    }),
    override(FEATURE, target, 'autoIndentBufferRows', (original) => (firstRow, lastRow, options) => {
      if (indentation.isOn(editor)) indentation.indentRows(editor, firstRow, lastRow);
      else original(firstRow, lastRow, options);
    }),
  );
}
