// What the names of a file mean, for the commands and for Go to Declaration.
import type { Point, Range, TextEditor } from 'atom';
import type { CommandOf } from '../../commands';
import { WordFinder } from '../../names/finder';
import { declarationsAt, occurrencesAt } from '../../names/occurrences';
import { Reading } from '../../names/reading';
import { contains, type Span } from '../../syntax/text';
import type { FeatureWithCommands } from '../feature';
import { isOwnClojure } from '../grammars';
import type { Highlighter } from '../highlighting';
import { withSource } from '../internals/trees';
import { modeOf } from '../internals/types';
import { PACKAGE_NAME } from '../notices';
import { rangeOfSpan, selectedSpans, selectSpans } from '../positions';

export class Names implements FeatureWithCommands<'names'> {
  constructor(private readonly highlighter: Highlighter) {}

  run(command: CommandOf<'names'>, editor: TextEditor): void {
    if (command === 'select-occurrences') return this.selectOccurrences(editor);
    const key = `${PACKAGE_NAME}.rainbowBrackets`;
    atom.config.set(key, !atom.config.get(key));
  }

  declarationsAt(editor: TextEditor, position: Point): Range[] {
    const buffer = editor.getBuffer();
    const offset = buffer.characterIndexForPosition(position);
    const spans = this.withWords(editor, (finder) => declarationsAt(finder, offset)) ?? [];
    return spans.map((span) => rangeOfSpan(buffer, span));
  }

  private selectOccurrences(editor: TextEditor): void {
    const selections = selectedSpans(editor);
    const found = this.withWords(editor, (finder) => {
      const spans: Span[] = [];
      for (const selection of selections) {
        if (!spans.some((span) => contains(span, selection)))
          spans.push(...occurrencesAt(finder, selection.start));
      }
      return spans;
    });
    if (!found?.length) return;
    // The editor scrolls to the last selection, so that is the one nearest to the cursor.
    const distance = ({ start }: Span) => Math.abs(start - (selections.at(-1)?.start ?? 0));
    const nearest = found.reduce((best, span) => (distance(span) < distance(best) ? span : best));
    selectSpans(editor, [...found.filter((span) => span !== nearest), nearest]);
  }

  private withWords<T>(editor: TextEditor, use: (finder: WordFinder) => T): T | undefined {
    const mode = modeOf(editor.getBuffer());
    if (!isOwnClojure(mode.grammar)) return undefined;
    const settings = this.highlighter.optionsOf(mode, mode.grammar);
    return withSource(mode.buffer, ({ root, text }) =>
      use(new WordFinder(new Reading(root, text, settings, true))),
    );
  }
}
