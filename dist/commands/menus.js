"use strict";
Object.defineProperty(exports, "__esModule", { value: true });
exports.menuOf = menuOf;
const inTitleCase = (name) => name.replace(/\b(?!to\b)[a-z]/g, (letter) => letter.toUpperCase()).replace(/(?<!Top)-/g, ' ');
function menuOf(commands) {
    const items = [];
    const submenus = new Map([[undefined, items]]);
    for (const { name, label = inTitleCase(name), menu } of commands) {
        if (menu && !submenus.has(menu)) {
            const submenu = [];
            submenus.set(menu, submenu);
            items.push({ label: menu, submenu });
        }
        submenus.get(menu)?.push({ label, command: `clojure:${name}` });
    }
    return items;
}
