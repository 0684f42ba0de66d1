"use strict";
var __importDefault = (this && this.__importDefault) || function (mod) {
    return (mod && mod.__esModule) ? mod : { "default": mod };
};
Object.defineProperty(exports, "__esModule", { value: true });
exports.CljfmtConfigs = void 0;
const fs_1 = __importDefault(require("fs"));
const path_1 = __importDefault(require("path"));
const config_1 = require("../../indentation/config");
const rules_1 = require("../../indentation/rules");
const data_1 = require("../../syntax/data");
const text_file_1 = require("../../text-file");
const notices_1 = require("../notices");
const trees_1 = require("../internals/trees");
const FILE_NAMES = ['.cljfmt.edn', 'cljfmt.edn'];
function statOf(file) {
    try {
        return fs_1.default.statSync(file, { throwIfNoEntry: false });
    }
    catch {
        return undefined;
    }
}
function nearestConfig(start) {
    for (let folder = start;; folder = path_1.default.dirname(folder)) {
        for (const file of FILE_NAMES.map((name) => path_1.default.join(folder, name))) {
            const stats = statOf(file);
            if (stats?.isFile())
                return { file, version: `${stats.mtimeMs} ${stats.ctimeMs} ${stats.size}` };
        }
        if (folder === path_1.default.dirname(folder))
            return null;
    }
}
class CljfmtConfigs {
    byFile = new Map();
    styleFor(buffer) {
        const file = buffer.getPath();
        const folder = file ? path_1.default.dirname(file) : atom.project.getPaths()[0];
        const config = folder && path_1.default.isAbsolute(folder) ? nearestConfig(folder) : null;
        if (!config)
            return rules_1.DEFAULT_STYLE;
        const known = this.byFile.get(config.file);
        if (known?.version === config.version)
            return known.style;
        let style = rules_1.DEFAULT_STYLE;
        try {
            style = (0, trees_1.withSourceOfText)(buffer, (0, text_file_1.readTextFile)(config.file), (source) => (0, config_1.styleFrom)((0, data_1.readData)(source)));
        }
        catch (error) {
            (0, notices_1.warn)('The cljfmt configuration is broken, so the default rules apply', `${config.file}, ${error.message}`);
        }
        if (style)
            this.byFile.set(config.file, { version: config.version, style });
        return style ?? rules_1.DEFAULT_STYLE;
    }
}
exports.CljfmtConfigs = CljfmtConfigs;
