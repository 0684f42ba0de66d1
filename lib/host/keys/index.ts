// Keeps the package's keys from doing harm. Pulsar asks here what to call each key that is pressed in a Clojure editor.
import type { TextEditor } from 'atom';
import { ChordGuard } from './chords';
import { optionCharacter } from './option-characters';

export class Keys {
  private readonly chords = new ChordGuard();
  /** Pulsar asks again when it replays an event, and other packages ask too. */
  private readonly answers = new WeakMap<KeyboardEvent, string | undefined>();

  /** Undefined leaves Pulsar's own name for the key. */
  resolve(editor: TextEditor, event: KeyboardEvent, keystroke: string): string | undefined {
    if (!this.answers.has(event)) {
      this.answers.set(
        event,
        this.chords.resolve(editor, event, keystroke) ?? optionCharacter(editor, event, keystroke),
      );
    }
    return this.answers.get(event);
  }

  dispose(): void {
    this.chords.dispose();
  }
}
