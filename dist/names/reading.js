"use strict";
Object.defineProperty(exports, "__esModule", { value: true });
exports.Reading = void 0;
exports.readingOf = readingOf;
const nodes_1 = require("../syntax/nodes");
const definers_1 = require("../syntax/definers");
const lint_as_1 = require("./lint-as");
const reader_1 = require("./reader");
const scope_1 = require("./scope");
const unclosed_1 = require("./unclosed");
class Reading {
    constructor(root, text, settings, findsLocals) {
        this.root = root;
        this.text = text;
        this.settings = settings;
        this.openBrackets = new unclosed_1.OpenBrackets(this);
        this.scopes = new Map();
        this.likeOf = (head) => this.macros.get(head) ?? head;
        this.topLevel = findsLocals && settings.rootMode === 'code' ? new scope_1.Scope() : null;
        this.macros = (0, lint_as_1.macrosOf)(this, settings);
    }
    scopeInside(opener, outer, isTopLevel, isBroken = false) {
        let scope = this.scopes.get(opener);
        if (scope)
            return scope;
        const isUnknownDefiner = (head) => (0, definers_1.definerFor)(head, this.settings.extraDefiners)?.isOpaque ?? (isTopLevel && (0, definers_1.isNamedLikeDefiner)(head));
        const list = new reader_1.Form(this, opener, isBroken);
        scope = outer.enter(list, { likeOf: this.likeOf, isUnknownDefiner });
        this.scopes.set(opener, scope);
        return scope;
    }
    scopeAmongBrackets(offset) {
        let scope = this.topLevel;
        if (!scope)
            return null;
        let isQuoted = false;
        for (const [depth, opener] of this.openBrackets.at(offset).entries()) {
            const marks = this.text.slice(Math.max(0, opener - 3), opener);
            if (/['`]$/.test(marks))
                isQuoted = true;
            else if (/~@?$/.test(marks))
                isQuoted = false;
            if (this.text[opener] === '(' && !isQuoted && !/#\?@?$/.test(marks))
                scope = this.scopeInside(marks.endsWith('#') ? opener - 1 : opener, scope, depth === 0, true);
        }
        return scope;
    }
}
exports.Reading = Reading;
const readings = new WeakMap();
function readingOf(root, settings, findsLocals) {
    const text = (0, nodes_1.textOfTree)(root.tree);
    const known = readings.get(root.tree);
    if (known?.settings === settings && known.text === text && !root.hasChanges)
        return known;
    const reading = new Reading(root, text, settings, findsLocals);
    readings.set(root.tree, reading);
    return reading;
}
