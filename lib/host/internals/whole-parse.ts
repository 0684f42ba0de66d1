// The parse of a whole file, in slices, while the user goes on editing it.
import type { Disposable } from 'atom';
import type { Edit as TreeEdit, Parser, Tree } from 'web-tree-sitter';
import { pointAt, textOf, type Edit } from '../../syntax/text';
import { languageOf } from './layers';
import { inSlices } from './slices';
import type { LanguageMode } from './types';

export class WholeParse {
  private readonly text: string;
  private readonly parser: Parser;
  private readonly edits: TreeEdit[] = [];
  private readonly job: Disposable;

  constructor(
    private readonly mode: LanguageMode,
    private readonly onDone: (tree: Tree) => void,
  ) {
    this.text = mode.buffer.getText();
    // Any other parse would reset one of the mode's own parsers.
    const Parser = mode.getOrCreateParserForLanguage(languageOf(mode)).constructor as new () => Parser;
    this.parser = new Parser().setLanguage(languageOf(mode));
    this.job = inSlices((isTimeUp) => this.advance(isTimeUp));
  }

  didEdit(textBefore: string, edit: Edit): void {
    const startPosition = this.mode.buffer.positionForCharacterIndex(edit.start);
    const endOf = (text: string) => pointAt(text, text.length, 0, startPosition);
    this.edits.push({
      startIndex: edit.start,
      oldEndIndex: edit.end,
      newEndIndex: edit.start + edit.text.length,
      startPosition,
      oldEndPosition: endOf(textOf(textBefore, edit)),
      newEndPosition: endOf(edit.text),
    });
  }

  finish(): void {
    this.advance(() => false);
  }

  dispose(): void {
    this.job.dispose();
    this.parser.delete();
  }

  private advance(isTimeUp: () => boolean): boolean {
    const tree = this.parser.parse(this.text, null, { progressCallback: isTimeUp });
    if (!tree) return false;
    this.dispose();
    for (const edit of this.edits) tree.edit(edit);
    this.onDone(tree);
    return true;
  }
}
