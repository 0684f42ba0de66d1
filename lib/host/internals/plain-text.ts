// A buffer that is too large for a grammar is plain text, for as long as it stays so.
import type { TextBuffer } from 'atom';
import { LIMITS } from '../../limits';
import { has } from './override';
import { modeOf, registry, type Grammar, type LanguageMode } from './types';

export const LARGE_FILES = 'the highlighting of large files';

export const canParseInPart = (mode: LanguageMode): boolean =>
  has(
    LARGE_FILES,
    mode,
    'parse',
    'parseAsync',
    'bufferDidChange',
    'buildHighlightIterator',
    'emitRangeUpdate',
    'getOrCreateParserForLanguage',
  );

export const largestFor = (mode: LanguageMode): number =>
  canParseInPart(mode) ? LIMITS.fileSize : LIMITS.wholeTree;

export const isPlain = (buffer: TextBuffer): boolean => modeOf(buffer).grammar === registry().nullGrammar;

/** Leaves the user's choice of language as it is. */
export function renewMode(buffer: TextBuffer, grammar: Grammar): void {
  if (!has(LARGE_FILES, registry(), 'languageModeForGrammarAndBuffer')) return;
  buffer.setLanguageMode(registry().languageModeForGrammarAndBuffer(grammar, buffer) as never);
}

export const makePlain = (buffer: TextBuffer): void => renewMode(buffer, registry().nullGrammar);
