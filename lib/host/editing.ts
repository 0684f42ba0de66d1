// Runs the structural commands in an editor.
import type { TextEditor } from 'atom';
import type { CommandOf } from '../commands';
import { EXTENSIONS, MOTIONS, OPERATIONS } from '../editing/commands';
import type { Motion, Operation, Plan } from '../editing/plan';
import { cyclePrivacy } from '../editing/privacy';
import { caret, isEmpty, type Span } from '../syntax/text';
import { applyMotion, applyOperation } from './editable-text';
import type { FeatureWithCommands } from './feature';
import type { ClojureIndentation } from './indentation';
import { withSource } from './internals/trees';
import { rangeOfSpan, selectedSpans } from './positions';
import { setting } from './settings';

const isIn = <Table extends object>(table: Table, name: PropertyKey): name is keyof Table => name in table;

function extendSelections(editor: TextEditor, motion: Motion): void {
  const buffer = editor.getBuffer();
  const heads = editor
    .getCursorBufferPositions()
    .map((head) => caret(buffer.characterIndexForPosition(head)));
  const moved = withSource(buffer, (source) => heads.map((head) => motion(source, head) ?? head)) ?? heads;
  const selections = editor.getSelections();
  moved.forEach((head, index) => {
    // The editor moves its last selection, and then merges those that overlap.
    const mover = index === moved.length - 1 ? editor : selections[index];
    mover?.selectToBufferPosition(rangeOfSpan(buffer, head).start);
  });
}

/** With what Pulsar's own Cut records, by which Paste indents the text and gives each cursor its piece. */
function clipping(editor: TextEditor, span: Span) {
  const range = rangeOfSpan(editor.getBuffer(), span);
  const indentBasis = editor.indentationForBufferRow(range.start.row);
  return { text: editor.getTextInBufferRange(range), indentBasis, fullLine: false };
}

export class Editing implements FeatureWithCommands<'editing'> {
  constructor(private readonly indentation: ClojureIndentation) {}

  run(command: CommandOf<'editing'>, editor: TextEditor): void {
    if (isIn(MOTIONS, command)) applyMotion(editor, MOTIONS[command]);
    else if (isIn(EXTENSIONS, command)) extendSelections(editor, EXTENSIONS[command]);
    else if (command !== 'cycle-privacy') this.operate(editor, OPERATIONS[command]);
    else this.operate(editor, (source, span) => cyclePrivacy(source, span, setting('extraDefiners')));
  }

  private operate(editor: TextEditor, operation: Operation): void {
    const copies = setting('killToClipboard');
    const clippings: ReturnType<typeof clipping>[] = [];
    const refusals = new Set<string>();
    const note = ({ killed, refusal }: Plan) => {
      if (refusal) refusals.add(refusal);
      if (copies && killed && !isEmpty(killed)) clippings.push(clipping(editor, killed));
    };
    const noted: Operation = (source, selection) => {
      const plan = operation(source, selection);
      return plan && { ...plan, willApply: () => note(plan) };
    };
    // Paste hands out the pieces from the top down, whatever the order in which the cursors were added.
    const selections = selectedSpans(editor);
    if (copies) selections.sort((a, b) => a.start - b.start);
    applyOperation(editor, noted, this.indentation.optionsFor(editor), selections);

    const [first] = clippings;
    if (first) {
      const { indentBasis, fullLine } = first;
      const metadata = { indentBasis, fullLine, ...(clippings.length > 1 && { selections: clippings }) };
      atom.clipboard.write(clippings.map(({ text }) => text).join('\n'), metadata);
    }
    if (refusals.size > 0)
      atom.notifications.addInfo('The form was left as it is', { detail: [...refusals].join('\n') });
  }
}
