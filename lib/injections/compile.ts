// Compiles a user's injection query, and says on which line a mistake is.
import type { Query, QueryPredicate } from 'web-tree-sitter';
import { lineAt, patternSpans } from './query-text';
import { TEXT_PREDICATES } from './rules';

export class QueryMistake extends Error {
  constructor(
    readonly line: number,
    reason: string,
  ) {
    super(reason);
  }
}

type Compile = (text: string) => Query;

const SETTINGS = ['injection.language', 'injection.include-children', 'injection.hint'];

function predicateProblem({ operator, operands }: QueryPredicate): string | null {
  const [subject, ...rest] = operands;
  const values = rest.map((operand) => (operand.type === 'string' ? operand.value : null));
  if (operator === 'offset!') {
    const isWellFormed = values.length === 4 && values.every((value) => /^-?\d+$/.test(value ?? ''));
    return subject?.type === 'capture' && isWellFormed
      ? null
      : '#offset! takes a capture and four whole numbers';
  }
  if (!TEXT_PREDICATES.has(operator)) return `#${operator} is not supported`;
  const isWellFormed = subject?.type === 'capture' && values.length > 0 && !values.includes(null);
  return isWellFormed ? null : `#${operator} takes a capture and one or more strings`;
}

/** The reason, and the text of the pattern that it is about. */
function patternProblem(query: Query, pattern: number): { reason: string; about: string } | null {
  const captures = (name: string) =>
    Boolean(query.captureQuantifiers[pattern]?.[query.captureNames.indexOf(name)]);
  const settings = query.setProperties[pattern] ?? {};
  for (const predicate of query.predicatesForPattern(pattern)) {
    const reason = predicateProblem(predicate);
    if (reason) return { reason, about: `#${predicate.operator}` };
  }
  const unknown = Object.keys(settings).find(
    (key) => key.startsWith('injection.') && !SETTINGS.includes(key),
  );
  if (unknown) return { reason: `${unknown} is not supported`, about: unknown };
  if (query.assertedProperties[pattern]) return { reason: '#is? is not supported', about: '#is?' };
  if (query.refutedProperties[pattern]) return { reason: '#is-not? is not supported', about: '#is-not?' };
  if (!captures('injection.content'))
    return { reason: 'The pattern has no @injection.content capture', about: '' };
  if (captures('injection.language') || settings['injection.language']) return null;
  return { reason: 'The pattern names no language: set or capture injection.language', about: '' };
}

/** An error in a predicate comes without a position, so the patterns are tried one by one. */
function offsetOfError(error: unknown, text: string, compile: Compile): number {
  const { index } = error as { index?: unknown };
  if (typeof index === 'number') return Math.min(index, text.trimEnd().length);
  for (const { start, end } of patternSpans(text)) {
    try {
      compile(text.slice(start, end)).delete();
    } catch {
      const operator = /#[\w-]+[?!]/.exec(String(error))?.[0] ?? 'match?';
      return start + Math.max(0, text.slice(start, end).indexOf(operator));
    }
  }
  return 0;
}

export function compileUserQuery(text: string, compile: Compile): Query {
  let query: Query;
  try {
    query = compile(text);
  } catch (error) {
    const reason = (error instanceof Error ? error.message : String(error)).replace(/ at offset \d+/, '');
    throw new QueryMistake(lineAt(text, offsetOfError(error, text, compile)), reason);
  }
  for (let pattern = 0; pattern < query.patternCount(); pattern++) {
    const problem = patternProblem(query, pattern);
    if (!problem) continue;
    const start = Buffer.from(text).subarray(0, query.startIndexForPattern(pattern)).toString().length;
    query.delete();
    throw new QueryMistake(lineAt(text, Math.max(start, text.indexOf(problem.about, start))), problem.reason);
  }
  return query;
}
