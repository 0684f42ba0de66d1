"use strict";
Object.defineProperty(exports, "__esModule", { value: true });
exports.unknownOptions = void 0;
exports.optionsFrom = optionsFrom;
const config_1 = require("../indentation/config");
const data_1 = require("../syntax/data");
const SWITCHES = {
    ':sort-ns-references?': false,
    ':split-keypairs-over-multiple-lines?': false,
    ':remove-consecutive-blank-lines?': true,
    ':remove-surrounding-whitespace?': true,
    ':insert-missing-whitespace?': true,
    ':remove-multiple-non-indenting-spaces?': false,
    ':indentation?': true,
    ':align-map-columns?': false,
    ':align-form-columns?': false,
    ':remove-blank-lines-in-forms?': false,
    ':remove-trailing-whitespace?': true,
    ':normalize-newlines-at-file-end?': false,
};
const UNDERSTOOD = new Set([
    ...Object.keys(SWITCHES),
    ...`:indents :extra-indents :legacy/merge-indents? :alias-map :refer-map :function-arguments-indentation
      :indent-line-comments? :aligned-forms :extra-aligned-forms :align-single-column-lines?
      :blank-lines-separate-alignment? :max-column-alignment-gap :blank-line-forms :extra-blank-line-forms`.split(/\s+/),
    ':align-binding-columns?',
    ...`:paths :file-pattern :project-root :parallel? :ansi? :quiet? :verbose? :report :read-clj-config-files?
      :load-config-file?`.split(/\s+/),
]);
const BINDING_VECTORS = 'binding doseq for go-loop let loop with-local-vars with-open with-redefs'
    .split(' ')
    .map((key) => ({ key, places: [0] }));
const WITH_BLANK_LINES = [
    ...BINDING_VECTORS,
    { key: 'comment', places: 'all' },
    { key: 'cond', places: 'all' },
];
const isCount = (datum) => datum.type === 'other' && /^\d+$/.test(datum.text);
function toTable(datum, what) {
    return (0, data_1.entriesOf)(datum, what).map(([key, places]) => {
        if ((0, data_1.textOfDatum)(places) === ':all')
            return { key: (0, config_1.toKey)(key), places: 'all' };
        const items = places.type === 'sequence' ? places.items : (0, data_1.textOfDatum)(places) === 'nil' ? [] : null;
        if (!items?.every(isCount))
            throw new data_1.DataError(places.line, `a key of ${what} needs :all or a set like #{0}`);
        return { key: (0, config_1.toKey)(key), places: items.map((item) => Number((0, data_1.textOfDatum)(item))) };
    });
}
function toWidestGap(datum) {
    if (!datum || (0, data_1.textOfDatum)(datum) === 'nil')
        return Infinity;
    const widest = isCount(datum) ? Number((0, data_1.textOfDatum)(datum)) : 0;
    if (widest === 0)
        throw new data_1.DataError(datum.line, ':max-column-alignment-gap must be a positive integer');
    return widest;
}
function optionsFrom(config) {
    const option = (name) => (0, data_1.lookUp)(config, name, 'the configuration');
    function table(name, defaults) {
        const own = option(`:${name}`) ? toTable(option(`:${name}`), `:${name}`) : defaults;
        return (0, config_1.lastOfEachKey)([...own, ...toTable(option(`:extra-${name}`), `:extra-${name}`)]);
    }
    return {
        isOn: (name) => (option(name) ? (0, data_1.isTruthy)(option(name)) : SWITCHES[name]),
        style: (0, config_1.styleFrom)(config),
        alignment: {
            countsSingleColumnLines: (0, data_1.isTruthy)(option(':align-single-column-lines?')),
            blankLinesSeparate: (0, data_1.isTruthy)(option(':blank-lines-separate-alignment?')),
            widestGap: toWidestGap(option(':max-column-alignment-gap')),
            mimicsCljfmt: true,
        },
        alignedForms: table('aligned-forms', BINDING_VECTORS),
        blankLineForms: table('blank-line-forms', WITH_BLANK_LINES),
    };
}
const unknownOptions = (config) => (0, data_1.entriesOf)(config, 'the configuration')
    .map(([key]) => (0, data_1.textOfDatum)(key) ?? `the key on line ${key.line}`)
    .filter((name) => !UNDERSTOOD.has(name));
exports.unknownOptions = unknownOptions;
