// Commands that move text about have no safe variant. In strict editing they run, and are taken back if they did harm.
import { CompositeDisposable, type Disposable, type TextEditor } from 'atom';
import { lengthOfCode } from '../../syntax/scan';
import { clojureEditorAround } from '../commands';
import { surveyOf } from '../survey';
import { takeBackUnless } from './strokes';

const MOVING = new Set([
  'editor:duplicate-lines',
  'editor:indent',
  'editor:join-lines',
  'editor:move-line-down',
  'editor:move-line-up',
  'editor:move-selection-left',
  'editor:move-selection-right',
  'editor:transpose',
  'autoflow:reflow-selection',
]);
const REMOVING = new Set([
  'bracket-matcher:remove-brackets-from-selection',
  'bracket-matcher:remove-matching-brackets',
]);

export function guardCommands(isStrict: (editor: TextEditor) => boolean): Disposable {
  const checks = new WeakMap<object, () => void>();
  return new CompositeDisposable(
    atom.commands.onWillDispatch((event) => {
      const editor =
        (MOVING.has(event.type) || REMOVING.has(event.type)) && clojureEditorAround(event.target);
      if (!editor || !isStrict(editor) || !surveyOf(editor).isBalanced) return;
      const before = editor.getText();
      const keepsCode = () =>
        REMOVING.has(event.type) || lengthOfCode(editor.getText()) >= lengthOfCode(before);
      checks.set(
        event,
        takeBackUnless(editor, () => surveyOf(editor).isBalanced && keepsCode()),
      );
    }),
    atom.commands.onDidDispatch((event) => checks.get(event)?.()),
  );
}
