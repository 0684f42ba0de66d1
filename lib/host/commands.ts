// Registers the commands by name alone, so that their code is loaded with the first Clojure file.
import {
  CompositeDisposable,
  type CommandEvent,
  type CommandRegistryListener,
  type Disposable,
  type TextEditor,
  type TextEditorElement,
} from 'atom';
import type { MOTIONS, OPERATIONS } from '../editing/commands';
import type { Features } from './features';
import { meetEditor, usesOwnGrammar } from './grammars';
import { setting } from './settings';

export const CLOJURE_EDITOR = 'atom-text-editor[data-grammar~="clojure"]';

export type EditorCommand =
  keyof typeof MOTIONS | keyof typeof OPERATIONS | 'expand-selection' | 'shrink-selection';

const DESCRIPTIONS: Record<EditorCommand, string> = {
  'expand-selection': 'Select the next larger piece of syntax',
  'shrink-selection': 'Go back to the selection before it was expanded',
  'forward-form': 'Move to the end of the next form',
  'backward-form': 'Move to the start of the previous form',
  'up-form': 'Move out to the start of the enclosing form',
  'down-form': 'Move into the next collection',
  'next-top-level-form': 'Move to the start of the next top-level form',
  'previous-top-level-form': 'Move to the start of this or the previous top-level form',
  'select-form': 'Select the current form',
  'select-top-level-form': 'Select the top-level form, or the one within (comment …)',
  'slurp-forward': 'Take the next form into the collection',
  'slurp-backward': 'Take the previous form into the collection',
  'barf-forward': 'Put the last form out of the collection',
  'barf-backward': 'Put the first form out of the collection',
  raise: 'Replace the enclosing collection with the current form',
  splice: 'Remove the enclosing brackets',
  split: 'Split the collection or string at the cursor',
  join: 'Join the collections or strings on either side of the cursor',
  'wrap-round': 'Wrap the current form in ( )',
  'wrap-square': 'Wrap the current form in [ ]',
  'wrap-curly': 'Wrap the current form in { }',
  'wrap-string': 'Turn the current form into a string',
  'drag-forward': 'Swap the current form or pair with the next',
  'drag-backward': 'Swap the current form or pair with the previous',
  'kill-form': 'Delete the current form',
  'kill-to-end': 'Delete to the end of the collection or string',
  'toggle-discard': 'Add or remove #_',
};

const DELETING_COMMANDS = [
  'core:backspace',
  'core:delete',
  'editor:delete-to-beginning-of-word',
  'editor:delete-to-end-of-word',
  'editor:delete-to-beginning-of-subword',
  'editor:delete-to-end-of-subword',
  'editor:delete-to-previous-word-boundary',
  'editor:delete-to-next-word-boundary',
  'editor:delete-to-beginning-of-line',
  'editor:delete-to-end-of-line',
] as const;

export type DeletingCommand = (typeof DELETING_COMMANDS)[number];

type Event = CommandEvent<TextEditorElement>;

/** The editor that received the event, which need not be the active one, nor be in the workspace. */
export const editorOf = (event: CommandEvent): TextEditor => (event as Event).currentTarget.getModel();

export function registerCommands(features: () => Features): Disposable {
  const structural = (Object.keys(DESCRIPTIONS) as EditorCommand[]).map((name) => {
    const didDispatch = (event: CommandEvent) => {
      // With a TextMate grammar there is no tree, and the key does what it did before.
      if (usesOwnGrammar(editorOf(event))) features().run(editorOf(event), name);
      else event.abortKeyBinding();
    };
    return [`clojure:${name}`, { description: DESCRIPTIONS[name], didDispatch }] as const;
  });
  const deleting = DELETING_COMMANDS.map((name) => {
    const listener = (event: CommandEvent) => {
      const editor = editorOf(event);
      if (!setting('strictEditing') || !usesOwnGrammar(editor)) return;
      if (features().deleteStrictly(editor, name)) event.stopImmediatePropagation();
    };
    return [name, listener] as const;
  });
  return new CompositeDisposable(
    atom.commands.add(
      CLOJURE_EDITOR,
      Object.fromEntries<CommandRegistryListener<EventTarget>>([...structural, ...deleting]),
    ),
    // Before any command, so that an editor in a panel is indented from its first Enter.
    atom.commands.onWillDispatch(({ target }) => {
      const element = target instanceof Element ? target.closest<TextEditorElement>(CLOJURE_EDITOR) : null;
      if (element) meetEditor(element.getModel());
    }),
    atom.commands.add('atom-workspace', 'clojure:toggle-syntax-tree', () => features().toggleSyntaxTree()),
  );
}
