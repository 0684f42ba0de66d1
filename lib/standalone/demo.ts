// `npm start [-- FILE [LINE:COLUMN]]`: prints a file in colour, then the selection steps from a position.
import path from 'path';
import { caret, lineEnd, nextLineStart, pointAt, textOf } from '../syntax/text';
import { readTextFile } from '../text-file';
import { Document } from './document';
import { loadGrammars } from './languages';

const EXAMPLE = path.join(__dirname, '..', '..', 'examples', 'tour.cljs');
const STEP_WIDTH = 100;

/** ANSI codes by the start of a scope's name. The innermost scope that has one wins. */
const COLOURS: [string, string][] = [
  ['variable.other.placeholder', '1;93'],
  ['invalid', '41'],
  ['comment', '90'],
  ['markup', '4;36'],
  ['string', '32'],
  ['constant.character', '36'],
  ['constant', '33'],
  ['keyword', '35'],
  ['storage', '35'],
  ['entity.global', '1;34'],
  ['entity', '34'],
  ['support', '36'],
  ['variable', '31'],
  ['source', '0'],
];

class UsageError extends Error {}

/** A file's control characters must not reach the terminal as commands. */
const printable = (text: string): string => text.replace(/(?![\t\n]|\r\n)\p{Cc}/gu, '\uFFFD');

function colourOf(scopes: string[]): string {
  for (const scope of scopes.toReversed()) {
    const colour = COLOURS.find(([prefix]) => scope.startsWith(prefix));
    if (colour) return colour[1];
  }
  return '0';
}

function coloured(document: Document): string {
  const text = printable(document.source.text);
  if (process.env['NO_COLOR']) return text;
  const colours = document.scopes().map(colourOf);
  const parts = colours.map(
    (colour, i) => (colour === colours[i - 1] ? '' : `\x1b[0;${colour}m`) + text.charAt(i),
  );
  return `${parts.join('')}\x1b[0m`;
}

function readText(file: string): string {
  try {
    return readTextFile(file);
  } catch (error) {
    throw new UsageError(`Cannot read ${file}: ${(error as Error).message}`);
  }
}

function offsetOf(text: string, position: string): number {
  const [, line, column] = /^([1-9]\d*):([1-9]\d*)$/.exec(position)?.map(Number) ?? [];
  if (!line || !column)
    throw new UsageError(`"${position}" is not a position. Write LINE:COLUMN, counted from 1.`);
  let start = 0;
  for (let row = 1; row < line && start <= text.length; row++) start = nextLineStart(text, start);
  const offset = start + column - 1;
  if (start > text.length || offset > lineEnd(text, start))
    throw new UsageError(`The file has no position ${position}.`);
  return offset;
}

function defaultOffset({ layers, source }: Document): number {
  const start = layers[0]?.host.start ?? 0;
  return Math.max(start, source.text.indexOf('~{', start));
}

function describeSteps(document: Document, offset: number): string {
  const { text } = document.source;
  const { row, column } = pointAt(text, offset);
  const steps = document.selectionSteps(caret(offset)).map((step, index) => {
    const shown = printable(textOf(text, step)).replace(/\s*\n\s*/g, ' ⏎ ');
    return `${String(index + 1).padStart(3)}  ${shown.length > STEP_WIDTH ? `${shown.slice(0, STEP_WIDTH)}…` : shown}`;
  });
  return [`Expanding the selection from ${row + 1}:${column + 1}`, ...steps].join('\n');
}

async function main([file, position]: string[]): Promise<void> {
  // npm runs scripts in the package's folder, but the user names the file from their own.
  const text = readText(file ? path.resolve(process.env['INIT_CWD'] ?? '.', file) : EXAMPLE);
  const document = new Document(await loadGrammars(), text, {
    file: file ?? EXAMPLE,
    edn: file?.endsWith('.edn'),
  });
  const offset = position ? offsetOf(text, position) : defaultOffset(document);
  console.log(`${coloured(document)}\n${describeSteps(document, offset)}`);
}

main(process.argv.slice(2)).catch((error: unknown) => {
  console.error(error instanceof UsageError ? error.message : error);
  process.exitCode = 1;
});
