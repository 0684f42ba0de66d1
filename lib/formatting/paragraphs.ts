// Which lines of some prose are paragraphs and list items. Code, tables, headings and rules are neither.
import { textOf, type Span } from '../syntax/text';
import type { ProseLine } from './prose';

export interface Paragraph extends Span {
  lines: ProseLine[];
  /** The depth of every line but the first. */
  hang: number;
  isItem: boolean;
  /** After an item's mark. */
  wordsStart: number;
}

const FENCE = /^(```|~~~)/;
const HEADING_TABLE_OR_RULE = /^(#+( |$)|\||[-=*_~#;]{3,}|> )/;
/** A bullet, a number, a tag such as `@param`, or an option's name before a dash or a wide gap. */
const ITEM_MARK = /^(?:[-*+•] +|\d{1,3}[.)] +|(?=@\w+ )|(?::\S+|`[^`]+`)(?: +[-–—]+ +| {2,}))/;
/** A form that ends with its line, or with its result. */
const WHOLE_FORM = /^[({].*[)\]}]\s*($|;|=>)/;
const OPEN_FORM = /^[({][^)}]*$/;
const CODE_DEPTH = 2;

/** Whether a line that began with these words, after the word `before`, would be taken for anything but text. */
export const wouldStartBlock = (before: string, words: string): boolean =>
  [FENCE, HEADING_TABLE_OR_RULE, ITEM_MARK].some((pattern) => pattern.test(words)) ||
  (before.endsWith(':') && /^[:({]/.test(words));

/** Prose too may have a keyword or a bracket at the start of a line, so those count only where a block can start. */
function mayStartBlock(text: string, open: Paragraph | undefined, { depth }: ProseLine): boolean {
  if (!open || textOf(text, open).trimEnd().endsWith(':')) return true;
  return open.isItem ? depth <= (open.lines[0]?.depth ?? 0) : depth >= open.hang + CODE_DEPTH;
}

function continues(paragraph: Paragraph, { depth }: ProseLine): boolean {
  const { lines, hang, isItem } = paragraph;
  // The second line of an item says how far in the item hangs.
  if (isItem && lines.length === 1) return depth > (lines[0]?.depth ?? 0);
  return Math.abs(depth - hang) < CODE_DEPTH;
}

export function paragraphsOf(text: string, lines: ProseLine[]): Paragraph[] {
  const paragraphs: Paragraph[] = [];
  let open: Paragraph | undefined;
  let [isFenced, isCode] = [false, false];
  for (const line of lines) {
    const words = textOf(text, line).trimEnd();
    const isAtBreak = mayStartBlock(text, open, line);
    const mark = ITEM_MARK.exec(`${words} `)?.[0] ?? (isAtBreak && /^:\S+ /.test(words) ? '' : undefined);
    const isBareMark = (mark?.length ?? 0) > words.length;
    const isFence = FENCE.test(words);
    if (isFence) isFenced = !isFenced;
    if (words === '') isCode = false;
    else isCode ||= !isFenced && (WHOLE_FORM.test(words) || (isAtBreak && OPEN_FORM.test(words)));
    if (words === '' || isFence || isFenced || isCode || HEADING_TABLE_OR_RULE.test(words) || isBareMark) {
      open = undefined;
      continue;
    }

    if (open && mark === undefined && continues(open, line)) {
      if (open.isItem && open.lines.length === 1) open.hang = line.depth;
      open.lines.push(line);
      open.end = line.end;
      continue;
    }
    const above = paragraphs.at(-1);
    const isText = line.depth < CODE_DEPTH || (above?.isItem && above.hang === line.depth);
    const hang = line.depth + (mark === undefined ? 0 : mark.length || CODE_DEPTH);
    const [isItem, wordsStart] = [mark !== undefined, line.start + (mark?.length ?? 0)];
    open =
      isText || isItem
        ? { start: line.start, end: line.end, lines: [line], hang, isItem, wordsStart }
        : undefined;
    if (open) paragraphs.push(open);
  }
  return paragraphs;
}
