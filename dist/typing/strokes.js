"use strict";
Object.defineProperty(exports, "__esModule", { value: true });
exports.writing = exports.stepTo = void 0;
exports.combine = combine;
const plan_1 = require("../editing/plan");
const stepTo = (at) => ({ edits: [], at });
exports.stepTo = stepTo;
const writing = ({ start, end }, text) => ({
    edits: [{ start, end, text }],
    at: end,
});
exports.writing = writing;
function combine(strokes) {
    const edits = [];
    for (const edit of strokes.flatMap((stroke) => stroke.edits).sort((a, b) => a.start - b.start)) {
        if (edit.start >= (edits.at(-1)?.end ?? 0))
            edits.push(edit);
    }
    const selections = strokes.map(({ at, back = 0, selected = 0 }) => {
        const start = (0, plan_1.mapOffset)(at, edits, 'after') - back;
        return { start, end: start + selected };
    });
    return { edits, selections };
}
