"use strict";
var __importDefault = (this && this.__importDefault) || function (mod) {
    return (mod && mod.__esModule) ? mod : { "default": mod };
};
Object.defineProperty(exports, "__esModule", { value: true });
exports.asOpenablePath = void 0;
exports.jarUriIn = jarUriIn;
const path_1 = __importDefault(require("path"));
function jarUriIn(text) {
    const [, scheme, rest] = /(?:^|\/)(jar:file|zipfile):\/+(.+(?:!\/|::).+)$/.exec(text.replaceAll('\\', '/')) ?? [];
    return scheme && rest ? `${scheme}:///${rest}` : null;
}
const asOpenablePath = (file) => (jarUriIn(file) ? path_1.default.sep + file : file);
exports.asOpenablePath = asOpenablePath;
