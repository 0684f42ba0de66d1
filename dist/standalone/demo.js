"use strict";
var __importDefault = (this && this.__importDefault) || function (mod) {
    return (mod && mod.__esModule) ? mod : { "default": mod };
};
Object.defineProperty(exports, "__esModule", { value: true });
const path_1 = __importDefault(require("path"));
const text_1 = require("../syntax/text");
const text_file_1 = require("../text-file");
const document_1 = require("./document");
const languages_1 = require("./languages");
const EXAMPLE = path_1.default.join(__dirname, '..', '..', 'examples', 'tour.cljs');
const STEP_WIDTH = 100;
const COLOURS = [
    ['variable.other.placeholder', '1;93'],
    ['invalid', '41'],
    ['comment', '90'],
    ['markup', '4;36'],
    ['string', '32'],
    ['constant.character', '36'],
    ['constant', '33'],
    ['keyword', '35'],
    ['storage', '35'],
    ['entity.global', '1;34'],
    ['entity', '34'],
    ['support', '36'],
    ['variable', '31'],
    ['source', '0'],
];
class UsageError extends Error {
}
const printable = (text) => text.replace(/(?![\t\n]|\r\n)\p{Cc}/gu, '\uFFFD');
function colourOf(scopes) {
    for (const scope of scopes.toReversed()) {
        const colour = COLOURS.find(([prefix]) => scope.startsWith(prefix));
        if (colour)
            return colour[1];
    }
    return '0';
}
function coloured(document) {
    const text = printable(document.source.text);
    if (process.env['NO_COLOR'])
        return text;
    const colours = document.scopes().map(colourOf);
    const parts = colours.map((colour, i) => (colour === colours[i - 1] ? '' : `\x1b[0;${colour}m`) + text.charAt(i));
    return `${parts.join('')}\x1b[0m`;
}
function readText(file) {
    try {
        return (0, text_file_1.readTextFile)(file);
    }
    catch (error) {
        throw new UsageError(`Cannot read ${file}: ${error.message}`);
    }
}
function offsetOf(text, position) {
    const [, line, column] = /^([1-9]\d*):([1-9]\d*)$/.exec(position)?.map(Number) ?? [];
    if (!line || !column)
        throw new UsageError(`"${position}" is not a position. Write LINE:COLUMN, counted from 1.`);
    let start = 0;
    for (let row = 1; row < line && start <= text.length; row++)
        start = (0, text_1.nextLineStart)(text, start);
    const offset = start + column - 1;
    if (start > text.length || offset > (0, text_1.lineEnd)(text, start))
        throw new UsageError(`The file has no position ${position}.`);
    return offset;
}
function defaultOffset({ layers, source }) {
    const start = layers[0]?.host.start ?? 0;
    return Math.max(start, source.text.indexOf('~{', start));
}
function describeSteps(document, offset) {
    const { text } = document.source;
    const { row, column } = (0, text_1.pointAt)(text, offset);
    const steps = document.selectionSteps((0, text_1.caret)(offset)).map((step, index) => {
        const shown = printable((0, text_1.textOf)(text, step)).replace(/\s*\n\s*/g, ' ⏎ ');
        return `${String(index + 1).padStart(3)}  ${shown.length > STEP_WIDTH ? `${shown.slice(0, STEP_WIDTH)}…` : shown}`;
    });
    return [`Expanding the selection from ${row + 1}:${column + 1}`, ...steps].join('\n');
}
async function main([file, position]) {
    const text = readText(file ? path_1.default.resolve(process.env['INIT_CWD'] ?? '.', file) : EXAMPLE);
    const document = new document_1.Document(await (0, languages_1.loadGrammars)(), text, {
        file: file ?? EXAMPLE,
        edn: file?.endsWith('.edn'),
    });
    const offset = position ? offsetOf(text, position) : defaultOffset(document);
    console.log(`${coloured(document)}\n${describeSteps(document, offset)}`);
}
main(process.argv.slice(2)).catch((error) => {
    console.error(error instanceof UsageError ? error.message : error);
    process.exitCode = 1;
});
