"use strict";
Object.defineProperty(exports, "__esModule", { value: true });
exports.lastOfEachKey = void 0;
exports.toKey = toKey;
exports.styleFrom = styleFrom;
const data_1 = require("../syntax/data");
const rules_1 = require("./rules");
function toRegExp(java, line) {
    const [, flags = '', pattern = ''] = /^(?:\(\?([ims]+)\))?(.*)$/s.exec(java) ?? [];
    const source = pattern.replace(/\\Q(.*?)(?:\\E|$)|\\[AZz]|\\./gs, (escape, quoted) => {
        if (quoted !== undefined)
            return quoted.replace(/\W/g, '\\$&');
        return escape === '\\A' ? '^' : /[Zz]/.test(escape) ? '$' : escape;
    });
    try {
        if (/\\[pPhHRX]|\[[^\]]*&&/.test(source.replaceAll('\\\\', '')))
            throw new Error('it needs Java');
        return new RegExp(source, flags);
    }
    catch (error) {
        throw new data_1.DataError(line, `the regex ${java} cannot be used: ${error.message}`);
    }
}
function toNamePattern(datum) {
    if (datum.type === 'symbol')
        return datum.text;
    if (datum.type === 'regex')
        return toRegExp(datum.text, datum.line);
    throw new data_1.DataError(datum.line, 'the key of a rule must be an unquoted symbol, a #re "regex" or a pair of those');
}
const lastOfEachKey = (entries) => [
    ...new Map(entries.map((entry) => [String(entry.key), entry])).values(),
];
exports.lastOfEachKey = lastOfEachKey;
function toKey(datum) {
    const [namespace, name, extra] = datum.type === 'sequence' ? datum.items : [];
    return namespace && name && !extra ? [toNamePattern(namespace), toNamePattern(name)] : toNamePattern(datum);
}
function toSpec(datum) {
    const [type, ...rest] = datum.type === 'sequence' ? datum.items.map(data_1.textOfDatum) : [];
    const [first, second] = rest.every((text) => /^\d+$/.test(text ?? '')) ? rest.map(Number) : [];
    if (type === ':default')
        return { type: 'default' };
    if (type === ':block' && first !== undefined)
        return { type: 'block', special: first };
    if (type === ':inner' && first !== undefined)
        return { type: 'inner', depth: first, argument: second };
    throw new data_1.DataError(datum.line, 'a rule must be [:inner depth], [:inner depth index], [:block count] or [:default]');
}
function toRules(datum, what) {
    return (0, data_1.entriesOf)(datum, what).map(([key, specs]) => {
        if (specs.type !== 'sequence')
            throw new data_1.DataError(specs.line, 'a key needs a vector of rules, like [[:inner 0]]');
        return { key: toKey(key), specs: specs.items.map(toSpec) };
    });
}
const toNames = (datum, what) => new Map((0, data_1.entriesOf)(datum, what).map(([from, to]) => [(0, data_1.textOfDatum)(from) ?? '', (0, data_1.textOfDatum)(to) ?? '']));
function toArgumentIndentation(datum) {
    if (!datum)
        return rules_1.DEFAULT_STYLE.argumentIndentation;
    const chosen = ['community', 'cursive', 'zprint'].find((name) => (0, data_1.textOfDatum)(datum) === `:${name}`);
    if (!chosen)
        throw new data_1.DataError(datum.line, ':function-arguments-indentation must be :community, :cursive or :zprint');
    return chosen;
}
function styleFrom(config) {
    const options = new Map((0, data_1.entriesOf)(config, 'the configuration').map(([key, value]) => [(0, data_1.textOfDatum)(key), value]));
    const isOn = (option) => (0, data_1.isTruthy)(options.get(option));
    const isLegacy = isOn(':legacy/merge-indents?');
    const tables = isLegacy ? [':indents'] : [':indents', ':extra-indents'];
    const rules = [
        ...(isLegacy || !options.has(':indents') ? rules_1.DEFAULT_RULES : []),
        ...tables.flatMap((option) => toRules(options.get(option), option)),
    ];
    return {
        rules: (0, exports.lastOfEachKey)(rules),
        argumentIndentation: toArgumentIndentation(options.get(':function-arguments-indentation')),
        indentsLineComments: isOn(':indent-line-comments?'),
        aliases: toNames(options.get(':alias-map'), ':alias-map'),
        refers: toNames(options.get(':refer-map'), ':refer-map'),
    };
}
