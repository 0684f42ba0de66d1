// Guessing the cause of the server's own failures.
import { isBalanced } from '../syntax/scan';

const INTERNAL_ERROR = -32603;

export const hasNonAscii = (file: string): boolean => /[^ -~]/.test(file);

export const NON_ASCII_FAULT = 'clojure-lsp misreads a path with a character outside ASCII';

/** The server's own message for these is "Internal error", and the rest is in its log. */
export const isInternalError = (error: unknown): boolean =>
  (error as { code?: unknown } | null)?.code === INTERNAL_ERROR;

export function likelyCause(file: string, text = ''): string {
  if (hasNonAscii(file)) return `The likely cause is that ${NON_ASCII_FAULT}: ${file}`;
  if (!isBalanced(text)) return `The likely cause is a bracket or quote without its partner in ${file}`;
  return `The likely cause is code or configuration that it cannot read, in or for ${file}`;
}
