"use strict";
Object.defineProperty(exports, "__esModule", { value: true });
exports.StaleRows = void 0;
const KEPT = 64;
class StaleRows {
    constructor() {
        this.ranges = [];
    }
    add(range) {
        this.ranges = [...this.ranges.slice(1 - KEPT), range];
    }
    takeFrom(row) {
        if (!this.ranges.some(({ start }) => start.row === row))
            return Infinity;
        let last = row;
        this.ranges = this.ranges
            .sort((a, b) => a.start.row - b.start.row)
            .filter(({ start, end }) => {
            const isInRun = row <= start.row && start.row <= last + 1;
            if (isInRun)
                last = Math.max(last, end.row);
            return !isInRun;
        });
        return last;
    }
}
exports.StaleRows = StaleRows;
