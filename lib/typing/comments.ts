// Toggling line comments.
import { insertion, removal } from '../editing/plan';
import { isBlank, isComment } from '../syntax/lines';
import { linesBelow, type Survey } from '../syntax/survey';
import {
  lineBreakNear,
  lineEnd,
  nextLineStart,
  skipBlanks,
  skipBlanksBack,
  type Edit,
  type Span,
} from '../syntax/text';

/** From the start of the first line to the start of the last. */
export type Lines = Span;

function startsOf(text: string, { start, end }: Lines): number[] {
  const starts: number[] = [];
  for (let line = start; line <= end; line = nextLineStart(text, line)) starts.push(line);
  return starts;
}

export function areComments(text: string, lines: Lines): boolean {
  const written = startsOf(text, lines).filter((line) => !isBlank(text, line));
  return written.length > 0 && written.every((line) => isComment(text, line));
}

function markerOn(text: string, line: number): Span {
  const start = skipBlanks(text, line);
  return { start, end: start + (/^;+ ?/.exec(text.slice(start, lineEnd(text, start)))?.[0].length ?? 0) };
}

export const uncomment = (text: string, lines: Lines): Edit[] =>
  startsOf(text, lines).map((line) => removal(markerOn(text, line)));

/** With as many of the comment lines below as it takes for the code in them to balance, if that can be done. */
export function wholeCommentedForms(text: string, lines: Lines): Lines {
  const starts = startsOf(text, lines);
  for (
    let line = nextLineStart(text, lines.end);
    line < text.length && isComment(text, line);
    line = nextLineStart(text, line)
  )
    starts.push(line);
  const code = starts.map((line) => text.slice(markerOn(text, line).end, lineEnd(text, line))).join('\n');
  let index = 0;
  for (const { depth, isInString } of linesBelow(code, 0)) {
    const end = starts[index++] ?? lines.end;
    if (end >= lines.end && depth === 0 && !isInString) return { start: lines.start, end };
  }
  return lines;
}

/** With the rest of every form that starts on them. The first starts in code. */
export function wholeForms(text: string, lines: Lines): Lines {
  let end = lines.start;
  for (const { start, depth, isInString } of linesBelow(text, lines.start)) {
    if (start === Infinity || (end >= lines.end && depth === 0 && !isInString)) break;
    end = start;
  }
  return { start: lines.start, end };
}

/** Neighbouring closers, with the blanks between them. */
function runsOf(text: string, closers: number[]): Span[] {
  const runs: Span[] = [];
  for (const closer of closers) {
    const last = runs.at(-1);
    if (last && skipBlanks(text, last.end) === closer) last.end = closer + 1;
    else runs.push({ start: closer, end: closer + 1 });
  }
  return runs;
}

/** `prefix` is the indentation that the markers stand after. `needed` are closers that are to stay code. */
function commentLine(text: string, line: number, needed: Span[], prefix: string, marker: string): Edit[] {
  const [first, end] = [skipBlanks(text, line), lineEnd(text, line)];
  if (first === end) return [{ start: line, end, text: prefix + marker }];
  const newLine = lineBreakNear(text, line) + prefix;
  const edits = needed[0]?.start === first ? [] : [insertion(line + prefix.length, marker)];
  for (const run of needed) {
    const [before, after] = [skipBlanksBack(text, run.start), skipBlanks(text, run.end)];
    const isFirst = run.start === first;
    if (text[after] === ';' && !isFirst) {
      edits.push(
        removal({ start: before, end: run.end }),
        insertion(end, newLine + text.slice(run.start, run.end)),
      );
      continue;
    }
    if (!isFirst) edits.push({ start: before, end: run.start, text: newLine });
    if (after < end && text[after] !== ';')
      edits.push({ start: run.end, end: after, text: newLine + marker });
  }
  return edits;
}

/** In balanced text, closers that the code around needs move to a line of their own. */
export function comment(survey: Survey, lines: Lines, marker: string): Edit[] {
  const { text } = survey;
  const starts = startsOf(text, lines);
  const written = starts.filter((line) => !isBlank(text, line));
  const prefix = (written.length > 0 ? written : starts)
    .map((line) => text.slice(line, skipBlanks(text, line)))
    .reduce((least, next) => (next.length < least.length ? next : least));
  const below = survey.isBalanced && !survey.at(lines.start).literal ? linesBelow(text, lines.start) : null;
  return starts.flatMap((line) =>
    commentLine(text, line, runsOf(text, below?.next().value?.outerClosers ?? []), prefix, marker),
  );
}
