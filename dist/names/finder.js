"use strict";
Object.defineProperty(exports, "__esModule", { value: true });
exports.WordFinder = exports.isInLongerName = void 0;
const navigation_1 = require("../syntax/navigation");
const nodes_1 = require("../syntax/nodes");
const context_1 = require("./context");
const words_1 = require("./words");
const isInLongerName = (text, at, name) => /[a-z]/i.test(text.charAt(at - 1) + text.charAt(at + name.length));
exports.isInLongerName = isInLongerName;
class WordFinder {
    constructor(reading) {
        this.reading = reading;
        this.context = new context_1.Context(reading.root, null, reading);
    }
    atCursor(offset) {
        return this.at(offset) ?? this.at(offset - 1);
    }
    *named(name, span) {
        const { text } = this.reading;
        for (let at = span.start; (at = text.indexOf(name, at)) >= 0 && at < span.end;) {
            const word = (0, exports.isInLongerName)(text, at, name) ? null : this.at(at);
            if (word)
                yield word;
            at = Math.max(at + 1, word?.end ?? 0);
        }
    }
    contextAt(offset) {
        let { context } = this;
        while (context.parent && (offset < context.start || context.end <= offset))
            context = context.parent;
        for (let node; (node = (0, navigation_1.childAt)(context.node, offset)) && (0, nodes_1.kindOf)(node) !== 'part';)
            context = new context_1.Context(node, context, this.reading);
        return (this.context = context);
    }
    at(offset) {
        const context = this.contextAt(offset);
        if (context.kind === 'content')
            return (0, words_1.wordInString)(context, offset);
        const word = context.kind === 'symbol' || context.kind === 'keyword' ? (0, words_1.wordOf)(context) : null;
        return word && word.start <= offset ? word : null;
    }
}
exports.WordFinder = WordFinder;
