// When a chord fails, Pulsar types its keys, over the selection if there is one. So a chord's first key is also bound,
// alone, to a command that does nothing, and a second key that is wrong or late is renamed to one bound the same way.
import { CompositeDisposable, type TextEditor } from 'atom';
import { CANCEL_CHORD } from '../commands';
import { usesOwnGrammar } from '../grammars';

const IDLE_KEY = 'cancel';
/** Pulsar waits a second for a chord's second key. For this many milliseconds, one is still taken to be meant as that. */
const GRACE = 5_000;

interface Chord {
  prefix: string;
  secondKeys: Set<string>;
  began: number;
  /** Where the cursors were: a click ends the chord. */
  selections: string;
  isModifierHeld: boolean;
  hasLapsed: boolean;
}

const selectionsOf = (editor: TextEditor): string =>
  `${editor.id} ${editor.getSelectedBufferRanges().join()}`;

/** The names that a second key may go by, given that the prefix's modifier may still be down. */
function namesOf(event: KeyboardEvent, keystroke: string, { prefix, isModifierHeld }: Chord): string[] {
  // Pulsar names an AltGr key on Linux after what the key gives without it.
  if (process.platform !== 'darwin' && event.getModifierState('AltGraph')) return [event.key];
  const modifier = prefix.slice(0, prefix.indexOf('-') + 1);
  return isModifierHeld ? [keystroke, keystroke.replace(modifier, '')] : [keystroke];
}

export class ChordGuard {
  private chord: Chord | null = null;
  private editor: WeakRef<TextEditor> | undefined;

  private readonly subscriptions = new CompositeDisposable(
    atom.keymaps.onDidPartiallyMatchBindings(
      ({ keystrokes, partiallyMatchedBindings, keyboardEventTarget }) => {
        const editor = this.editor?.deref();
        const [alone] = atom.keymaps.findKeyBindings({ keystrokes, target: keyboardEventTarget });
        if (!editor || alone?.command !== CANCEL_CHORD) return;
        this.chord = {
          prefix: keystrokes,
          secondKeys: new Set(
            partiallyMatchedBindings.flatMap(({ keystrokeArray }) => keystrokeArray[1] ?? []),
          ),
          began: Date.now(),
          selections: selectionsOf(editor),
          isModifierHeld: true,
          hasLapsed: false,
        };
      },
    ),
    atom.keymaps.onDidMatchBinding(() => this.chord && (this.chord.hasLapsed = true)),
  );

  resolve(editor: TextEditor, event: KeyboardEvent, keystroke: string): string | undefined {
    this.editor = new WeakRef(editor);
    const { chord } = this;
    if (!chord) return undefined;
    if (event.type === 'keyup') {
      if (event.key === 'Alt' || event.key === 'Control') chord.isModifierHeld = false;
      return undefined;
    }
    if (['Alt', 'Control', 'Meta', 'Shift'].includes(event.key)) return undefined;
    // Pulsar overlooks a bare modifier. AltGr is not one to it, and a held key repeats.
    if (event.key === 'AltGraph' || (keystroke === chord.prefix && !chord.hasLapsed)) return 'alt';

    this.chord = null;
    const isInPlace = selectionsOf(editor) === chord.selections;
    const second = namesOf(event, keystroke, chord).find((name) => chord.secondKeys.has(name));
    if (chord.hasLapsed) {
      const isLate = second && isInPlace && keystroke !== chord.prefix && Date.now() - chord.began < GRACE;
      return isLate ? IDLE_KEY : undefined;
    }
    if (second) return isInPlace && usesOwnGrammar(editor) ? second : IDLE_KEY;
    const isShortcut = (event.ctrlKey || event.metaKey) && !event.getModifierState('AltGraph');
    return isShortcut && !chord.isModifierHeld ? undefined : IDLE_KEY;
  }

  dispose(): void {
    this.subscriptions.dispose();
  }
}
