"use strict";
Object.defineProperty(exports, "__esModule", { value: true });
exports.reindent = reindent;
const limits_1 = require("../limits");
const holes_1 = require("../syntax/holes");
const lines_1 = require("../syntax/lines");
const navigation_1 = require("../syntax/navigation");
const text_1 = require("../syntax/text");
const indenter_1 = require("./indenter");
function nextCodeLine(text, line) {
    let next = line;
    while (next < text.length && ((0, lines_1.isComment)(text, next) || (0, lines_1.isBlank)(text, next)))
        next = (0, text_1.nextLineStart)(text, next);
    return next;
}
function reindent(source, span, options) {
    const { text } = source;
    const { style, typedOn, isMoved } = options;
    (0, holes_1.requireParsed)(source.root, (0, text_1.lineStart)(text, span.start), span.end + 1);
    const indenter = new indenter_1.Indenter(source, style, options.tabLength);
    const end = Math.min(span.end, (0, navigation_1.strayQuote)(source) ?? Infinity);
    let codeBelow = -1;
    function isToBeIndented(line) {
        if ((0, text_1.isConflictLine)(text, line) || text[line] === '\uFEFF')
            return false;
        if (typedOn?.has(line))
            return true;
        if (!(0, lines_1.isComment)(text, line))
            return !(0, lines_1.isBlank)(text, line);
        if (style.indentsLineComments && /^;;(?!;)/.test(text.slice((0, text_1.skipBlanks)(text, line), (0, text_1.lineEnd)(text, line))))
            return true;
        if (!isMoved)
            return false;
        if (codeBelow < line)
            codeBelow = nextCodeLine(text, line);
        return codeBelow < text.length && (0, lines_1.indentationOf)(text, line) === (0, lines_1.indentationOf)(text, codeBelow);
    }
    const edits = [];
    for (let line = (0, text_1.lineStart)(text, span.start); line <= end; line = (0, text_1.nextLineStart)(text, line)) {
        const column = isToBeIndented(line) ? indenter.columnFor(line) : null;
        if (column === null || column > limits_1.LIMITS.lineLength)
            continue;
        const [present, wanted] = [(0, lines_1.indentationOf)(text, line), ' '.repeat(column)];
        if (present === wanted && !typedOn?.has(line))
            continue;
        indenter.decide(line, column);
        edits.push({ start: line, end: line + present.length, text: wanted });
    }
    return edits;
}
