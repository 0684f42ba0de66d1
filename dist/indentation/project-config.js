"use strict";
Object.defineProperty(exports, "__esModule", { value: true });
exports.merged = void 0;
exports.withAddedIndents = withAddedIndents;
exports.fromLspConfig = fromLspConfig;
exports.fromLeiningenProject = fromLeiningenProject;
const data_1 = require("../syntax/data");
const forms_1 = require("../syntax/forms");
const nodes_1 = require("../syntax/nodes");
function mapOf(entries) {
    const byKey = new Map();
    for (const [key, value] of entries) {
        const earlier = byKey.get((0, data_1.textOfDatum)(key))?.[1];
        const isJoined = earlier?.type === 'map' && value.type === 'map';
        byKey.set((0, data_1.textOfDatum)(key), [
            key,
            isJoined ? { ...value, entries: [...earlier.entries, ...value.entries] } : value,
        ]);
    }
    return { type: 'map', line: 1, entries: [...byKey.values()] };
}
const merged = (configs) => mapOf(configs.flatMap((config) => (0, data_1.entriesOf)(config, ':cljfmt')));
exports.merged = merged;
function withAddedIndents(config) {
    const entries = (0, data_1.entriesOf)(config, ':cljfmt').filter(([key]) => (0, data_1.textOfDatum)(key) !== ':legacy/merge-indents?');
    return mapOf(entries.map(([key, value]) => [
        (0, data_1.textOfDatum)(key) === ':indents' ? { type: 'keyword', line: key.line, text: ':extra-indents' } : key,
        value,
    ]));
}
const saysNothing = ({ text }) => !text.includes(':cljfmt');
function fromLspConfig(source) {
    if (saysNothing(source))
        return {};
    const settings = (0, data_1.readData)(source);
    const [config, path] = [':cljfmt', ':cljfmt-config-path'].map((key) => (0, data_1.lookUp)(settings, key, 'the configuration'));
    if ((0, data_1.isTruthy)(path) && path && path.type !== 'string')
        throw new data_1.DataError(path.line, ':cljfmt-config-path must be a string');
    return {
        config: config && withAddedIndents(config),
        configPath: path?.type === 'string' ? path.text : undefined,
    };
}
function fromLeiningenProject(source) {
    if (saysNothing(source))
        return {};
    const project = (0, nodes_1.childrenOf)((0, data_1.soundRoot)(source)).find((form) => (0, forms_1.headOf)(form) === 'defproject');
    const options = project ? (0, nodes_1.valuesOf)(project).slice(3) : [];
    const value = options.find((_, index) => index % 2 === 1 && options[index - 1]?.text === ':cljfmt');
    if (!value)
        return {};
    const config = (0, data_1.readDatum)(value);
    const replaces = source.text.includes('dev.weavejester/lein-cljfmt') || /:indents\s+\^\{?:replace/.test(value.text);
    return {
        config: replaces ? config : withAddedIndents(config),
        extendsFile: (0, data_1.isTruthy)((0, data_1.lookUp)(config, ':load-config-file?', ':cljfmt')),
    };
}
