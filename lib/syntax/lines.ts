// Questions about the line that starts at `line`.
import { lineEnd, skipBlanks } from './text';

export const indentationOf = (text: string, line: number): string => text.slice(line, skipBlanks(text, line));

export const isBlank = (text: string, line: number): boolean =>
  skipBlanks(text, line) === lineEnd(text, line);

export const isComment = (text: string, line: number): boolean => text[skipBlanks(text, line)] === ';';
