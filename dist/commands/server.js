"use strict";
Object.defineProperty(exports, "__esModule", { value: true });
exports.SERVER_COMMANDS = void 0;
const refactoring = { menu: 'Refactor', isInContextMenu: true, target: 'any-grammar' };
const upkeep = { menu: 'Language Server', target: 'any-grammar' };
exports.SERVER_COMMANDS = {
    'clean-ns': {
        ...refactoring,
        label: 'Clean Namespace',
        description: 'Sort the ns form, and drop what is unused',
    },
    'add-missing-require': { ...refactoring, description: 'Require the namespace of the symbol at the cursor' },
    'restart-language-server': { ...upkeep, label: 'Restart', description: 'Start clojure-lsp afresh' },
    'show-language-server-log': { ...upkeep, label: 'Show Log', description: 'Open the log of clojure-lsp' },
    'change-language-server-consent': {
        ...upkeep,
        label: 'Change Consent',
        description: 'Ask again whether clojure-lsp may run in this project',
    },
};
