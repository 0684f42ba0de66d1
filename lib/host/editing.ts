// Runs the structural commands in an editor.
import type { TextEditor } from 'atom';
import type { CommandOf } from '../commands';
import { MOTIONS, OPERATIONS } from '../editing/commands';
import { applyMotion, applyOperation } from './editable-text';
import type { FeatureWithCommands } from './feature';
import type { ClojureIndentation } from './indentation';

const isMotion = (name: string): name is keyof typeof MOTIONS => name in MOTIONS;

export class Editing implements FeatureWithCommands<'editing'> {
  constructor(private readonly indentation: ClojureIndentation) {}

  run(command: CommandOf<'editing'>, editor: TextEditor): void {
    if (isMotion(command)) applyMotion(editor, MOTIONS[command]);
    else applyOperation(editor, OPERATIONS[command], this.indentation.optionsFor(editor));
  }
}
