"use strict";
Object.defineProperty(exports, "__esModule", { value: true });
exports.moved = exports.Scan = void 0;
const limits_1 = require("../limits");
const scan_1 = require("../syntax/scan");
const tokens_1 = require("./tokens");
const RUN_LENGTH = 1_000;
const WHOLE_CODE = 20_000;
const DEEPEST = 2_500;
class Level {
    constructor(parent, opener, start, firstRun, depth) {
        this.parent = parent;
        this.opener = opener;
        this.start = start;
        this.firstRun = firstRun;
        this.depth = depth;
        this.runStart = -1;
        this.firstInner = 0;
        this.forms = 0;
        this.owed = 0;
    }
}
class Scan {
    constructor(text, known) {
        this.text = text;
        this.known = known;
        this.runs = [];
        this.stops = [];
        this.mistakes = [];
        this.level = new Level(null, '', 0, 0, 0);
        this.lastMistake = -1;
        this.atomEnd = -1;
        this.wasComment = false;
        this.nextKnown = 0;
        this.offset = text[0] === '\uFEFF' ? 1 : 0;
    }
    advance(length) {
        const { text, known } = this;
        const end = Math.min(text.length, this.offset + length);
        let [at, next, stop] = [this.offset, this.nextKnown, 0];
        while (at < end) {
            const role = (0, tokens_1.roleOf)(text, at);
            if (role === 1) {
                at++;
                continue;
            }
            if (at >= stop) {
                this.stops.push(at);
                stop = at + RUN_LENGTH;
            }
            if (role !== 3 && this.level.owed === 0 && at !== this.atomEnd) {
                while (next < known.length && known[next].start < at)
                    next++;
                const run = next < known.length ? known[next] : undefined;
                if (run?.start === at) {
                    this.endRun(at);
                    this.runs.push(run);
                    at = run.end;
                    continue;
                }
                this.divideAt(at, role);
            }
            this.wasComment = role === 5;
            at = this.read(at, role);
        }
        [this.offset, this.nextKnown] = [at, next];
        if (at < text.length)
            return false;
        if (this.level.owed === 0)
            this.endRun(text.length);
        return true;
    }
    divideAt(at, role) {
        const { level } = this;
        const length = this.wasComment && role === 5 ? WHOLE_CODE : RUN_LENGTH;
        if (level.runStart >= 0 && at - level.runStart < length)
            return;
        this.endRun(at);
        level.runStart = at;
        level.firstInner = this.runs.length;
        level.forms = 0;
    }
    endRun(end) {
        const { runStart: start, firstInner, forms } = this.level;
        this.level.runStart = -1;
        if (start <= this.lastMistake)
            return;
        const inner = this.runs.splice(firstInner).map((run) => (0, exports.moved)(run, -start));
        this.runs.push({ start, end, forms, inner });
    }
    read(at, role) {
        const { text, level } = this;
        if (role === 3)
            return this.close(at);
        if (role === 5)
            return this.take(at, (0, scan_1.endOfLandmark)(text, at));
        if (role === 9) {
            level.owed++;
            return at + 2;
        }
        if (level.owed === 0) {
            level.owed = 1;
            level.forms++;
        }
        if (role === 2)
            return this.open(at);
        if (role === 8 && text[at] === '#' && (0, tokens_1.roleOf)(text, at + 1) === 1)
            return this.mistake(at);
        if (role === 8)
            level.owed++;
        if (role === 8 || role === 6)
            return at + 1;
        if (role === 7)
            return at + 2;
        level.owed--;
        if (role === 0) {
            this.atomEnd = (0, tokens_1.endOfAtom)(text, at);
            if ((0, tokens_1.isHalfAName)(text, at, this.atomEnd))
                this.mistake(at);
            return this.take(at, this.atomEnd);
        }
        const end = (0, scan_1.endOfLandmark)(text, at);
        return end === Infinity ? this.mistake(at) : this.take(at, end);
    }
    take(start, end) {
        if (end - start <= limits_1.LIMITS.tokenLength)
            return end;
        for (const piece of (0, tokens_1.piecesOfToken)(this.text, { start, end }, RUN_LENGTH))
            this.runs.push({ ...piece, forms: null, inner: [] });
        return end;
    }
    open(at) {
        const { level } = this;
        if (level.depth === DEEPEST)
            return this.mistake(at);
        this.level = new Level(level, this.text.charAt(at), at, this.runs.length, level.depth + 1);
        return at + 1;
    }
    close(at) {
        const { parent, opener, start, firstRun, owed } = this.level;
        const isCode = opener === '(' || parent?.opener === '(';
        if (parent && at - start < (isCode ? WHOLE_CODE : RUN_LENGTH)) {
            if (this.runs.length > firstRun)
                this.runs.length = firstRun;
        }
        else if (owed === 0)
            this.endRun(at);
        if (parent)
            (this.level = parent).owed--;
        return owed > 0 || this.text[at] !== scan_1.CLOSER_OF.get(opener) ? this.mistake(at) : at + 1;
    }
    mistake(at) {
        if (at >= (this.mistakes.at(-1) ?? -Infinity) + RUN_LENGTH)
            this.mistakes.push(at);
        this.lastMistake = at;
        this.level.owed = 0;
        this.level.runStart = -1;
        return at + 1;
    }
}
exports.Scan = Scan;
const moved = ({ start, end, forms, inner }, by) => ({
    start: start + by,
    end: end + by,
    forms,
    inner,
});
exports.moved = moved;
