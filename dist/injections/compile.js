"use strict";
Object.defineProperty(exports, "__esModule", { value: true });
exports.QueryMistake = void 0;
exports.compileUserQuery = compileUserQuery;
const query_text_1 = require("./query-text");
const rules_1 = require("./rules");
class QueryMistake extends Error {
    constructor(line, reason) {
        super(reason);
        this.line = line;
    }
}
exports.QueryMistake = QueryMistake;
const SETTINGS = ['injection.language', 'injection.include-children', 'injection.hint'];
function predicateProblem({ operator, operands }) {
    const [subject, ...rest] = operands;
    const values = rest.map((operand) => (operand.type === 'string' ? operand.value : null));
    if (operator === 'offset!') {
        const isWellFormed = values.length === 4 && values.every((value) => /^-?\d+$/.test(value ?? ''));
        return subject?.type === 'capture' && isWellFormed
            ? null
            : '#offset! takes a capture and four whole numbers';
    }
    if (!rules_1.TEXT_PREDICATES.has(operator))
        return `#${operator} is not supported`;
    const isWellFormed = subject?.type === 'capture' && values.length > 0 && !values.includes(null);
    return isWellFormed ? null : `#${operator} takes a capture and one or more strings`;
}
function patternProblem(query, pattern) {
    const captures = (name) => Boolean(query.captureQuantifiers[pattern]?.[query.captureNames.indexOf(name)]);
    const settings = query.setProperties[pattern] ?? {};
    for (const predicate of query.predicatesForPattern(pattern)) {
        const reason = predicateProblem(predicate);
        if (reason)
            return { reason, about: `#${predicate.operator}` };
    }
    const unknown = Object.keys(settings).find((key) => key.startsWith('injection.') && !SETTINGS.includes(key));
    if (unknown)
        return { reason: `${unknown} is not supported`, about: unknown };
    if (query.assertedProperties[pattern])
        return { reason: '#is? is not supported', about: '#is?' };
    if (query.refutedProperties[pattern])
        return { reason: '#is-not? is not supported', about: '#is-not?' };
    if (!captures('injection.content'))
        return { reason: 'The pattern has no @injection.content capture', about: '' };
    if (captures('injection.language') || settings['injection.language'])
        return null;
    return { reason: 'The pattern names no language: set or capture injection.language', about: '' };
}
function offsetOfError(error, text, compile) {
    const { index } = error;
    if (typeof index === 'number')
        return Math.min(index, text.trimEnd().length);
    for (const { start, end } of (0, query_text_1.patternSpans)(text)) {
        try {
            compile(text.slice(start, end)).delete();
        }
        catch {
            const operator = /#[\w-]+[?!]/.exec(String(error))?.[0] ?? 'match?';
            return start + Math.max(0, text.slice(start, end).indexOf(operator));
        }
    }
    return 0;
}
function compileUserQuery(text, compile) {
    let query;
    try {
        query = compile(text);
    }
    catch (error) {
        const reason = (error instanceof Error ? error.message : String(error)).replace(/ at offset \d+/, '');
        throw new QueryMistake((0, query_text_1.lineAt)(text, offsetOfError(error, text, compile)), reason);
    }
    for (let pattern = 0; pattern < query.patternCount(); pattern++) {
        const problem = patternProblem(query, pattern);
        if (!problem)
            continue;
        const start = Buffer.from(text).subarray(0, query.startIndexForPattern(pattern)).toString().length;
        query.delete();
        throw new QueryMistake((0, query_text_1.lineAt)(text, Math.max(start, text.indexOf(problem.about, start))), problem.reason);
    }
    return query;
}
