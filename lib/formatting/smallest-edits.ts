// The edits from one text to another that disturb the least, so that cursors, folds and bookmarks stay.
import { lineBreakNear, nextLineStart, skipWhitespace, textOf, type Edit, type Span } from '../syntax/text';

const LINE_BREAK = /\r\n?|\n/g;

/** Without what both share at their end, and then at their start. No surrogate pair or CRLF is cut in two. */
function trimmed(before: string, { start, end, text }: Edit): Edit[] {
  const isWhole = (at: number) =>
    !/^(\r\n|[\ud800-\udbff][^])/.test(before.slice(Math.max(0, at - 1), at + 1));
  const most = Math.min(end - start, text.length);
  let [head, tail] = [0, 0];
  while (tail < most && before[end - tail - 1] === text[text.length - tail - 1]) tail++;
  if (tail > 0 && !isWhole(end - tail)) tail--;
  while (head < most - tail && before[start + head] === text[head]) head++;
  if (head > 0 && !isWhole(start + head)) head--;
  const edit = { start: start + head, end: end - tail, text: text.slice(head, text.length - tail) };
  return edit.start === edit.end && edit.text === '' ? [] : [edit];
}

/** Line by line. The line breaks that stay keep their kind, and lines come and go after the first. */
function whitespaceEdits(
  before: string,
  start: number,
  end: number,
  wanted: string,
  newBreak: string,
): Edit[] {
  const breaks = [...before.slice(start, end).matchAll(LINE_BREAK)];
  const lines = wanted.split(LINE_BREAK);
  const edits: Edit[] = [];
  let at = start;
  for (const { index, 0: lineBreak } of breaks.slice(0, lines.length - 1)) {
    edits.push({ start: at, end: start + index, text: lines[edits.length] ?? '' });
    at = start + index + lineBreak.length;
  }
  const rest = lines.slice(edits.length);
  edits.push({ start: at, end, text: rest.join(newBreak) });
  return edits.flatMap((edit) => trimmed(before, edit));
}

function* linesFrom(text: string, offset: number): Generator<{ start: number; key: string }> {
  for (let start = offset; start < text.length; start = nextLineStart(text, start)) {
    const key = text.slice(start, nextLineStart(text, start)).replace(/[\s,]/g, '');
    if (key !== '') yield { start: skipWhitespace(text, start), key };
  }
}

/** Where each line starts, by its text without whitespace. -1 for one that comes more than once. */
function uniqueLines(text: string): Map<string, number> {
  const starts = new Map<string, number>();
  for (const { start, key } of linesFrom(text, 0)) starts.set(key, starts.has(key) ? -1 : start);
  return starts;
}

/** Where the texts differ in more than whitespace, one edit runs up to the next line that they share. */
function compare(before: string, after: string, newBreak: string): Edit[] {
  const edits: Edit[] = [];
  let unique: [Map<string, number>, Map<string, number>] | undefined;
  function nextSharedLine(from: number, to: number): [number, number] {
    const [inBefore, inAfter] = (unique ??= [uniqueLines(before), uniqueLines(after)]);
    for (const { start, key } of linesFrom(before, nextLineStart(before, from))) {
      const there = inAfter.get(key) ?? -1;
      if (there >= to && inBefore.get(key) === start) return [start, there];
    }
    return [before.length, after.length];
  }

  for (let from = 0, to = 0; from < before.length || to < after.length;) {
    const code = before.charCodeAt(from);
    if (code > 44 && code < 0x1680 && code === after.charCodeAt(to)) {
      from++;
      to++;
      continue;
    }
    let [fromEnd, toEnd] = [skipWhitespace(before, from), skipWhitespace(after, to)];
    if (fromEnd > from || toEnd > to) {
      const wanted = after.slice(to, toEnd);
      if (wanted !== before.slice(from, fromEnd))
        for (const edit of whitespaceEdits(before, from, fromEnd, wanted, newBreak)) edits.push(edit);
    } else if (code === after.charCodeAt(to) && before.codePointAt(from) === after.codePointAt(to)) {
      [fromEnd, toEnd] = [from + 1, to + 1];
    } else {
      [fromEnd, toEnd] = nextSharedLine(from, to);
      const text = after.slice(to, toEnd).replace(/\r?\n/g, newBreak);
      edits.push(...trimmed(before, { start: from, end: fromEnd, text }));
    }
    [from, to] = [fromEnd, toEnd];
  }
  return edits;
}

/** Makes `span` of the text read as `wanted`, but with the text's own line ends. In order, and not overlapping. */
export function smallestEdits(
  text: string,
  wanted: string,
  span: Span = { start: 0, end: text.length },
): Edit[] {
  const edits = compare(textOf(text, span), wanted, lineBreakNear(text, span.start));
  return edits.map((edit) => ({ ...edit, start: span.start + edit.start, end: span.start + edit.end }));
}
