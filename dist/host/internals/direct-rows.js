"use strict";
Object.defineProperty(exports, "__esModule", { value: true });
exports.DirectRows = void 0;
const atom_1 = require("atom");
const nodes_1 = require("../../syntax/nodes");
const direct_iterator_1 = require("./direct-iterator");
const override_1 = require("./override");
const FEATURE = 'quick highlighting';
const ROWS_AT_ONCE = 16;
const isUnsettled = (capture) => 'setProperties' in capture;
class DirectRows {
    constructor(mode) {
        this.mode = mode;
        this.ahead = null;
    }
    readAhead(look) {
        const { buffer } = this.mode;
        const { ahead } = this;
        const row = ahead ? ahead.lastRow + 1 : look.start.row + Math.sign(look.start.column);
        const lastRow = Math.min(row + ROWS_AT_ONCE, look.end.row) - 1;
        const found = row <= lastRow && this.scopesOf(new atom_1.Point(row, 0), lastRow);
        if (!found)
            return;
        const from = ahead ? buffer.characterIndexForPosition([row, 0]) : 0;
        const to = buffer.characterIndexForPosition([lastRow + 1, 0]);
        const scopes = (ahead?.scopes ?? []).concat(found.filter(({ start }) => from <= start && start < to));
        this.ahead = { firstRow: ahead?.firstRow ?? row, lastRow, scopes };
    }
    forget() {
        this.ahead = null;
    }
    lastRowLike(from, lastRow) {
        if (!this.tree)
            return lastRow;
        const layered = this.layeredIn(from, lastRow);
        if (layered && layered.start.row <= from.row)
            return Math.min(lastRow, layered.end.row);
        return Math.min(layered ? layered.start.row - 1 : lastRow, this.aheadAt(from)?.lastRow ?? Infinity);
    }
    iterator(from, lastRow, span) {
        const { tree } = this;
        if (!tree || this.layeredIn(from, lastRow))
            return null;
        const ahead = this.aheadAt(from);
        const scopes = ahead && lastRow <= ahead.lastRow ? ahead.scopes : this.scopesOf(from, lastRow);
        return scopes && new direct_iterator_1.DirectIterator((0, nodes_1.textOfTree)(tree), from, span, scopes);
    }
    get tree() {
        const tree = this.mode.rootLanguageLayer?.tree;
        return tree && !tree.rootNode.hasChanges ? tree : null;
    }
    aheadAt({ row }) {
        const { ahead } = this;
        return ahead && ahead.firstRow <= row && row <= ahead.lastRow ? ahead : null;
    }
    layeredIn(from, lastRow) {
        const intersectsRange = new atom_1.Range(from, new atom_1.Point(lastRow, Infinity));
        const markers = this.mode.injectionsMarkerLayer?.findMarkers({ intersectsRange });
        if (!markers)
            return intersectsRange;
        return markers.length > 0
            ? markers.map((marker) => marker.getRange()).reduce((a, b) => a.union(b))
            : null;
    }
    scopesOf(from, lastRow) {
        const { mode, tree } = this;
        const { highlightsQuery: query, grammar } = mode.rootLanguageLayer ?? {};
        if (!tree || !query?.captures || !grammar || !(0, override_1.has)(FEATURE, mode, 'idForScope'))
            return null;
        const captures = query.captures(tree.rootNode, {
            startPosition: from,
            endPosition: new atom_1.Point(lastRow + 1, 0),
        });
        if (captures.some(isUnsettled))
            return null;
        const scopes = captures.map(({ name, node }) => ({
            id: mode.idForScope(name),
            start: node.startIndex,
            end: node.endIndex,
        }));
        scopes.unshift({ id: mode.idForScope(grammar.scopeName), start: 0, end: mode.buffer.getLength() });
        return scopes;
    }
}
exports.DirectRows = DirectRows;
