// Just enough about a token to count forms.
import { CLOSER_OF, OPENER_OF } from '../syntax/scan';
import { isWhitespace, type Span } from '../syntax/text';

export const enum Role {
  /** A name, a number or a character. */
  Atom,
  Space,
  Opener,
  Closer,
  Quote,
  Comment,
  /** Of one character, and of two. */
  Prefix,
  LongPrefix,
  /** Takes two forms: metadata, a tag or a map's namespace, and then the form itself. */
  Annotation,
  Discard,
}

function roleOfCharacter(character: string): Role {
  if (isWhitespace(character)) return Role.Space;
  if (CLOSER_OF.has(character)) return Role.Opener;
  if (OPENER_OF.has(character)) return Role.Closer;
  if ('`~@'.includes(character)) return Role.Prefix;
  return { '"': Role.Quote, ';': Role.Comment, '^': Role.Annotation }[character] ?? Role.Atom;
}

// This runs for every character of a file.
const ASCII = Uint8Array.from({ length: 128 }, (_, code) => roleOfCharacter(String.fromCharCode(code)));
const FIRST_WIDE_SPACE = 0x1680;
const [HASH, APOSTROPHE, BACKSLASH, COLON, SLASH] = [..."#'\\:/"].map((character) => character.charCodeAt(0));

function roleOfCode(code: number): Role {
  if (code < ASCII.length) return ASCII[code] as Role;
  return code >= FIRST_WIDE_SPACE && isWhitespace(String.fromCharCode(code)) ? Role.Space : Role.Atom;
}

function roleOfDispatch(mark: string): Role {
  if (mark === '_') return Role.Discard;
  if (mark === '!') return Role.Comment;
  if ('({"^'.includes(mark)) return Role.Prefix;
  return "?#='".includes(mark) ? Role.LongPrefix : Role.Annotation;
}

/** Of the token that starts at `offset`. */
export function roleOf(text: string, offset: number): Role {
  const code = text.charCodeAt(offset);
  if (code === HASH) return roleOfDispatch(text.charAt(offset + 1));
  return code === APOSTROPHE ? Role.Prefix : roleOfCode(code);
}

export function endOfAtom(text: string, start: number): number {
  let end = start + (text.charCodeAt(start) === BACKSLASH ? 2 : 1);
  for (; end < text.length; end++) {
    const code = text.charCodeAt(end);
    if (code === BACKSLASH || roleOfCode(code) !== Role.Atom) break;
  }
  return end;
}

/** `:`, `a/` or `/a`, which do not parse. */
export function isHalfAName(text: string, start: number, end: number): boolean {
  const first = text.charCodeAt(start);
  const last = text.charCodeAt(end - 1);
  if (last === COLON) return first === COLON && end - start <= 2;
  return (first === SLASH) !== (last === SLASH) && first !== BACKSLASH;
}

/** Cuts up the middle of a token, never between a backslash and what it escapes. */
export function* piecesOfToken(text: string, token: Span, length: number): Generator<Span> {
  for (let start = token.start; start + 2 * length < token.end;) {
    let end = start + length;
    let backslashes = end;
    while (backslashes > start && text[backslashes - 1] === '\\') backslashes--;
    end -= (end - backslashes) % 2;
    if (start > token.start) yield { start, end };
    start = end;
  }
}
