"use strict";
Object.defineProperty(exports, "__esModule", { value: true });
exports.Names = void 0;
const finder_1 = require("../../names/finder");
const occurrences_1 = require("../../names/occurrences");
const reading_1 = require("../../names/reading");
const text_1 = require("../../syntax/text");
const grammars_1 = require("../grammars");
const trees_1 = require("../internals/trees");
const types_1 = require("../internals/types");
const notices_1 = require("../notices");
const positions_1 = require("../positions");
class Names {
    constructor(highlighter) {
        this.highlighter = highlighter;
    }
    run(command, editor) {
        if (command === 'select-occurrences')
            return this.selectOccurrences(editor);
        const key = `${notices_1.PACKAGE_NAME}.rainbowBrackets`;
        atom.config.set(key, !atom.config.get(key));
    }
    declarationsAt(editor, position) {
        const buffer = editor.getBuffer();
        const offset = buffer.characterIndexForPosition(position);
        const spans = this.withWords(editor, (finder) => (0, occurrences_1.declarationsAt)(finder, offset)) ?? [];
        return spans.map((span) => (0, positions_1.rangeOfSpan)(buffer, span));
    }
    selectOccurrences(editor) {
        const selections = (0, positions_1.selectedSpans)(editor);
        const found = this.withWords(editor, (finder) => {
            const spans = [];
            for (const selection of selections) {
                if (!spans.some((span) => (0, text_1.contains)(span, selection)))
                    spans.push(...(0, occurrences_1.occurrencesAt)(finder, selection.start));
            }
            return spans;
        });
        if (!found?.length)
            return;
        const distance = ({ start }) => Math.abs(start - (selections.at(-1)?.start ?? 0));
        const nearest = found.reduce((best, span) => (distance(span) < distance(best) ? span : best));
        (0, positions_1.selectSpans)(editor, [...found.filter((span) => span !== nearest), nearest]);
    }
    withWords(editor, use) {
        const mode = (0, types_1.modeOf)(editor.getBuffer());
        if (!(0, grammars_1.isOwnClojure)(mode.grammar))
            return undefined;
        const settings = this.highlighter.optionsOf(mode, mode.grammar);
        return (0, trees_1.withSource)(mode.buffer, ({ root, text }) => use(new finder_1.WordFinder(new reading_1.Reading(root, text, settings, true))));
    }
}
exports.Names = Names;
