// On macOS, Pulsar gives an Option key to a binding unless its character is ASCII, which takes `®` or `ț` from the typist.
import type { TextEditor } from 'atom';
import path from 'path';
import { spanOfRange } from '../positions';
import { surveyOf } from '../survey';

const OWN_KEYMAP = path.join('keymaps', 'clojure.json');

/** The character, where it is wanted as text and it is this package's key that would take it. */
export function optionCharacter(
  editor: TextEditor,
  event: KeyboardEvent,
  keystroke: string,
): string | undefined {
  const { key, type, altKey, ctrlKey, metaKey } = event;
  if (process.platform !== 'darwin' || type !== 'keydown' || !altKey || ctrlKey || metaKey) return undefined;
  if ([...key].length > 1 && key !== 'Dead') return undefined;
  const [binding] = atom.keymaps.findKeyBindings({ keystrokes: keystroke, target: event.target as Element });
  if (!binding?.source.endsWith(OWN_KEYMAP)) return undefined;
  const span = spanOfRange(editor.getBuffer(), editor.getSelectedBufferRange());
  return surveyOf(editor, [span]).at(span.start).literal ? key.toLowerCase() : undefined;
}
