// Brackets and quotes outside strict editing. bracket-matcher pairs them, except where it cannot know better.
import type { TextEditor } from 'atom';
import { isBalanced, OPENER_OF } from '../../syntax/scan';
import { literalAt } from '../../syntax/survey';
import { caret, isEmpty } from '../../syntax/text';
import { typeInLiteral, type Decision } from '../../typing/characters';
import { stepTo, writing } from '../../typing/strokes';
import type { Insertion } from '../internals/typed-text';
import { selectedSpans } from '../positions';
import { applyStrokes, asKeystroke } from './strokes';

/** Whether it typed the character. Parinfer moves closers itself, so for its users none is stepped over. */
export function typeDelimiter(editor: TextEditor, insertion: Insertion, stepsOver: boolean): boolean {
  const { text: character } = insertion;
  const spans = /^[()[\]{}"]$/.test(character) ? selectedSpans(editor) : [];
  if (!spans.every(isEmpty)) return false;

  const decisions = spans.map(({ start }): Decision => {
    const text = editor.getText();
    const literal = literalAt(text, start);
    if (literal) return typeInLiteral(text, start, literal, character, stepsOver);
    const isBeforeSame = OPENER_OF.has(character) && text[start] === character;
    return stepsOver && isBeforeSame && isBalanced(text) ? stepTo(start + 1) : 'as usual';
  });
  if (decisions.every((decision) => decision === 'as usual')) return false;
  if (decisions.every((decision) => typeof decision === 'string')) insertion.alone();
  else {
    const strokes = spans.map(({ start }, index) => {
      const decision = decisions[index];
      return typeof decision === 'object' ? decision : writing(caret(start), character);
    });
    asKeystroke(editor, () => applyStrokes(editor, strokes));
  }
  return true;
}
