// Finding symbols and keywords by offset and by name.
import { childAt } from '../syntax/navigation';
import { kindOf } from '../syntax/nodes';
import type { Span } from '../syntax/text';
import { Context } from './context';
import type { Reading } from './reading';
import { wordInString, wordOf, type Word } from './words';

/** Whether `name`, found at `at`, has a letter beside it and so cannot be a word of its own. */
export const isInLongerName = (text: string, at: number, name: string): boolean =>
  /[a-z]/i.test(text.charAt(at - 1) + text.charAt(at + name.length));

export class WordFinder {
  /** Kept from one offset to the next, since they tend to be near each other. */
  private context: Context;

  constructor(readonly reading: Reading) {
    this.context = new Context(reading.root, null, reading);
  }

  /** The word that a cursor is in or touches. */
  atCursor(offset: number): Word | null {
    return this.at(offset) ?? this.at(offset - 1);
  }

  /** The words in `span` that hold `name`, and perhaps a few more. */
  *named(name: string, span: Span): Generator<Word> {
    const { text } = this.reading;
    for (let at = span.start; (at = text.indexOf(name, at)) >= 0 && at < span.end;) {
      const word = isInLongerName(text, at, name) ? null : this.at(at);
      if (word) yield word;
      at = Math.max(at + 1, word?.end ?? 0);
    }
  }

  /** The innermost form that holds the character at `offset`. */
  contextAt(offset: number): Context {
    let { context } = this;
    while (context.parent && (offset < context.start || context.end <= offset)) context = context.parent;
    for (let node; (node = childAt(context.node, offset)) && kindOf(node) !== 'part';)
      context = new Context(node, context, this.reading);
    return (this.context = context);
  }

  private at(offset: number): Word | null {
    const context = this.contextAt(offset);
    if (context.kind === 'content') return wordInString(context, offset);
    const word = context.kind === 'symbol' || context.kind === 'keyword' ? wordOf(context) : null;
    return word && word.start <= offset ? word : null;
  }
}
