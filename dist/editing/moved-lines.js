"use strict";
Object.defineProperty(exports, "__esModule", { value: true });
exports.movedLines = movedLines;
const containers_1 = require("../syntax/containers");
const navigation_1 = require("../syntax/navigation");
const nodes_1 = require("../syntax/nodes");
const text_1 = require("../syntax/text");
const DECIDING_FORMS = 2;
function movedLines(source, edited) {
    const { text } = source;
    let end = edited.end;
    const { node, inside } = (0, containers_1.containerAt)(source, edited.start);
    if ((0, nodes_1.isCall)(node) && !node.hasError) {
        const deciding = (0, navigation_1.keptFormsAfter)(text, node, inside.start, DECIDING_FORMS).at(-1);
        if (!deciding || edited.start <= deciding.startIndex || edited.end > inside.end)
            end = Math.max(end, inside.end);
    }
    for (let reached = -1; reached !== end;) {
        reached = end;
        for (const container of (0, containers_1.outwardsFrom)((0, containers_1.containerAt)(source, (0, text_1.lineEnd)(text, end)))) {
            if (!container.isCollection || container.node.hasError || container.inside.start < edited.start)
                break;
            end = container.node.endIndex;
        }
    }
    const start = (0, text_1.nextLineStart)(text, edited.start);
    return start <= end ? { start, end } : null;
}
