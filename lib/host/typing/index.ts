import type { CommandEvent, Disposable, TextEditor } from 'atom';
import { CLOJURE_EDITOR, editorOf } from '../commands';
import type { Feature } from '../feature';
import { usesOwnGrammar } from '../grammars';
import type { ClojureIndentation } from '../indentation';
import { setting } from '../settings';
import { commentStrictly, deleteStrictly, DELETING_COMMANDS } from './strict-editing';

export class Typing implements Feature {
  private readonly listeners: Disposable;

  constructor(private readonly indentation: ClojureIndentation) {
    const deleting = DELETING_COMMANDS.map((name) => {
      const listener = (event: CommandEvent) => {
        const editor = editorOf(event);
        if (!setting('strictEditing') || !usesOwnGrammar(editor)) return;
        if (deleteStrictly(editor, name)) event.stopImmediatePropagation();
      };
      return [name, listener] as const;
    });
    this.listeners = atom.commands.add(CLOJURE_EDITOR, Object.fromEntries(deleting));
  }

  attachToEditor(editor: TextEditor): Disposable {
    return editor.onWillInsertText((event) => {
      if (event.text !== ';' || !setting('strictEditing')) return;
      if (commentStrictly(editor, this.indentation.optionsFor(editor))) event.cancel();
    });
  }

  dispose(): void {
    this.listeners.dispose();
  }
}
