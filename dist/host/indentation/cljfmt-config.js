"use strict";
var __importDefault = (this && this.__importDefault) || function (mod) {
    return (mod && mod.__esModule) ? mod : { "default": mod };
};
Object.defineProperty(exports, "__esModule", { value: true });
exports.CljfmtConfigs = void 0;
const path_1 = __importDefault(require("path"));
const config_1 = require("../../indentation/config");
const rules_1 = require("../../indentation/rules");
const data_1 = require("../../syntax/data");
const project_files_1 = require("../project-files");
const FILE_NAMES = ['.cljfmt.edn', 'cljfmt.edn'];
class CljfmtConfigs {
    files = new project_files_1.ProjectFiles('The cljfmt configuration is broken, so the default rules apply', (source) => (0, config_1.styleFrom)((0, data_1.readData)(source)));
    styleFor(buffer) {
        for (const folder of (0, project_files_1.foldersAbove)(buffer)) {
            for (const name of FILE_NAMES) {
                const reading = this.files.read(buffer, path_1.default.join(folder, name));
                if (reading)
                    return reading.value ?? rules_1.DEFAULT_STYLE;
            }
        }
        return rules_1.DEFAULT_STYLE;
    }
}
exports.CljfmtConfigs = CljfmtConfigs;
