"use strict";
Object.defineProperty(exports, "__esModule", { value: true });
exports.wouldStartBlock = void 0;
exports.paragraphsOf = paragraphsOf;
const text_1 = require("../syntax/text");
const FENCE = /^(```|~~~)/;
const HEADING_TABLE_OR_RULE = /^(#+( |$)|\||[-=*_~#;]{3,}|> )/;
const ITEM_MARK = /^(?:[-*+•] +|\d{1,3}[.)] +|(?=@\w+ )|(?::\S+|`[^`]+`)(?: +[-–—]+ +| {2,}))/;
const WHOLE_FORM = /^[({].*[)\]}]\s*($|;|=>)/;
const OPEN_FORM = /^[({][^)}]*$/;
const CODE_DEPTH = 2;
const wouldStartBlock = (before, words) => [FENCE, HEADING_TABLE_OR_RULE, ITEM_MARK].some((pattern) => pattern.test(words)) ||
    (before.endsWith(':') && /^[:({]/.test(words));
exports.wouldStartBlock = wouldStartBlock;
function mayStartBlock(text, open, { depth }) {
    if (!open || (0, text_1.textOf)(text, open).trimEnd().endsWith(':'))
        return true;
    return open.isItem ? depth <= (open.lines[0]?.depth ?? 0) : depth >= open.hang + CODE_DEPTH;
}
function continues(paragraph, { depth }) {
    const { lines, hang, isItem } = paragraph;
    if (isItem && lines.length === 1)
        return depth > (lines[0]?.depth ?? 0);
    return Math.abs(depth - hang) < CODE_DEPTH;
}
function paragraphsOf(text, lines) {
    const paragraphs = [];
    let open;
    let [isFenced, isCode] = [false, false];
    for (const line of lines) {
        const words = (0, text_1.textOf)(text, line).trimEnd();
        const isAtBreak = mayStartBlock(text, open, line);
        const mark = ITEM_MARK.exec(`${words} `)?.[0] ?? (isAtBreak && /^:\S+ /.test(words) ? '' : undefined);
        const isBareMark = (mark?.length ?? 0) > words.length;
        const isFence = FENCE.test(words);
        if (isFence)
            isFenced = !isFenced;
        if (words === '')
            isCode = false;
        else
            isCode ||= !isFenced && (WHOLE_FORM.test(words) || (isAtBreak && OPEN_FORM.test(words)));
        if (words === '' || isFence || isFenced || isCode || HEADING_TABLE_OR_RULE.test(words) || isBareMark) {
            open = undefined;
            continue;
        }
        if (open && mark === undefined && continues(open, line)) {
            if (open.isItem && open.lines.length === 1)
                open.hang = line.depth;
            open.lines.push(line);
            open.end = line.end;
            continue;
        }
        const above = paragraphs.at(-1);
        const isText = line.depth < CODE_DEPTH || (above?.isItem && above.hang === line.depth);
        const hang = line.depth + (mark === undefined ? 0 : mark.length || CODE_DEPTH);
        const [isItem, wordsStart] = [mark !== undefined, line.start + (mark?.length ?? 0)];
        open =
            isText || isItem
                ? { start: line.start, end: line.end, lines: [line], hang, isItem, wordsStart }
                : undefined;
        if (open)
            paragraphs.push(open);
    }
    return paragraphs;
}
