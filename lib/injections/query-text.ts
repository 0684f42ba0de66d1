// Facts about an injection query that tree-sitter does not report.

/** Blanks out comments and strings, keeping every offset. */
const structureOf = (query: string): string =>
  query.replace(/"(?:[^"\\]|\\.)*"|;.*/g, (text) => ' '.repeat(text.length));

function startOfGroup(structure: string, end: number): number {
  let depth = 0;
  for (let offset = end; offset > 0; offset--) {
    const character = structure.charAt(offset);
    if (')]'.includes(character)) depth++;
    else if ('(['.includes(character) && --depth === 0) return offset;
  }
  return 0;
}

/** The node types that `@injection.content` can be on, or null if it can be on any. May name too many. */
export function contentTypes(query: string): string[] | null {
  const structure = structureOf(query);
  const types = new Set<string>();
  for (const capture of structure.matchAll(/([)\]_])(?:[\s*+?]|@[\w.-]+)*?@injection\.content(?![\w.-])/g)) {
    if (capture[1] === '_') return null;
    const group = structure.slice(startOfGroup(structure, capture.index), capture.index + 1);
    const named = [...group.matchAll(/\(\s*(\w+)/g)].map(([, type = '']) => type);
    const candidates = /^\(\s*\w/.test(group) ? named.slice(0, 1) : named;
    if (candidates.includes('_')) return null;
    for (const type of candidates) types.add(type);
  }
  return [...types];
}

/** Each top-level pattern, with the captures that follow it. */
export function patternSpans(query: string): { start: number; end: number }[] {
  const structure = structureOf(query);
  const starts: number[] = [];
  let depth = 0;
  for (const { 0: bracket, index } of structure.matchAll(/[()[\]]/g)) {
    if (')]'.includes(bracket)) depth--;
    else if (depth++ === 0) starts.push(index);
  }
  return starts.map((start, index) => ({ start, end: starts[index + 1] ?? query.length }));
}

export const lineAt = (query: string, offset: number): number => query.slice(0, offset).split('\n').length;
