"use strict";
Object.defineProperty(exports, "__esModule", { value: true });
exports.WholeParse = void 0;
const text_1 = require("../../syntax/text");
const layers_1 = require("./layers");
const slices_1 = require("./slices");
class WholeParse {
    constructor(mode, onDone) {
        this.mode = mode;
        this.onDone = onDone;
        this.edits = [];
        this.text = mode.buffer.getText();
        const Parser = mode.getOrCreateParserForLanguage((0, layers_1.languageOf)(mode)).constructor;
        this.parser = new Parser().setLanguage((0, layers_1.languageOf)(mode));
        this.job = (0, slices_1.inSlices)((isTimeUp) => this.advance(isTimeUp));
    }
    didEdit(textBefore, edit) {
        const startPosition = this.mode.buffer.positionForCharacterIndex(edit.start);
        const endOf = (text) => (0, text_1.pointAt)(text, text.length, 0, startPosition);
        this.edits.push({
            startIndex: edit.start,
            oldEndIndex: edit.end,
            newEndIndex: edit.start + edit.text.length,
            startPosition,
            oldEndPosition: endOf((0, text_1.textOf)(textBefore, edit)),
            newEndPosition: endOf(edit.text),
        });
    }
    finish() {
        this.advance(() => false);
    }
    dispose() {
        this.job.dispose();
        this.parser.delete();
    }
    advance(isTimeUp) {
        const tree = this.parser.parse(this.text, null, { progressCallback: isTimeUp });
        if (!tree)
            return false;
        this.dispose();
        for (const edit of this.edits)
            tree.edit(edit);
        this.onDone(tree);
        return true;
    }
}
exports.WholeParse = WholeParse;
