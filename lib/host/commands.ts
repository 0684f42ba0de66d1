// Registers the table of commands with Pulsar: the palette, the Packages menu and the context menu.
import {
  CompositeDisposable,
  type CommandEvent,
  type Disposable,
  type TextEditor,
  type TextEditorElement,
} from 'atom';
import { COMMANDS, type Command } from '../commands';
import { menuOf } from '../commands/menus';
import { meetEditor, usesOwnGrammar } from './grammars';

export const CLOJURE_EDITOR = 'atom-text-editor[data-grammar~="clojure"]';

/** The editor that received the event, which need not be the active one, nor be in the workspace. */
export const editorOf = (event: CommandEvent): TextEditor =>
  (event as CommandEvent<TextEditorElement>).currentTarget.getModel();

/** `run` gets no editor for a command of the workspace. */
export function registerCommands(run: (command: Command, editor?: TextEditor) => unknown): Disposable {
  const register = (command: Command) => {
    const { name, description, target } = command;
    const didDispatch = (event: CommandEvent) => {
      if (target === 'workspace') return run(command);
      if (target === 'any-grammar' || usesOwnGrammar(editorOf(event))) return run(command, editorOf(event));
      // With a TextMate grammar there is no tree, and the key does what it did before.
      return event.abortKeyBinding();
    };
    return atom.commands.add(target === 'workspace' ? 'atom-workspace' : CLOJURE_EDITOR, `clojure:${name}`, {
      description,
      didDispatch: didDispatch as (event: CommandEvent) => void,
    });
  };
  const inContext = COMMANDS.filter(({ isInContextMenu }) => isInContextMenu);
  return new CompositeDisposable(
    ...COMMANDS.map(register),
    atom.menu.add([{ label: 'Packages', submenu: [{ label: 'Clojure', submenu: menuOf(COMMANDS) }] }]),
    atom.contextMenu.add({
      [`${CLOJURE_EDITOR}:not([mini])`]: [{ label: 'Clojure', submenu: menuOf(inContext) }],
    }),
    // Before any command, so that an editor in a panel is indented from its first Enter.
    atom.commands.onWillDispatch(({ target }) => {
      const element = target instanceof Element ? target.closest<TextEditorElement>(CLOJURE_EDITOR) : null;
      if (element) meetEditor(element.getModel());
    }),
  );
}
