import fs from 'fs';

/** Reads UTF-8, or UTF-16 with a byte-order mark, and drops the mark. Throws where the bytes are neither. */
export function readTextFile(file: string): string {
  const bytes = fs.readFileSync(file);
  const mark = bytes.subarray(0, 2).toString('hex');
  const encoding = mark === 'fffe' ? 'utf-16le' : mark === 'feff' ? 'utf-16be' : 'utf-8';
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    throw new Error(`it is not valid ${encoding.toUpperCase()}; save it as UTF-8`);
  }
}
