"use strict";
Object.defineProperty(exports, "__esModule", { value: true });
exports.Inspector = void 0;
const view_1 = require("./view");
class Inspector {
    async run() {
        if (!this.view) {
            this.view = new view_1.SyntaxTreeView();
            this.view.onDidDestroy(() => (this.view = undefined));
        }
        else if (this.isShowing(this.view)) {
            atom.workspace.hide(this.view);
            return this.dispose();
        }
        await atom.workspace.open(this.view, { searchAllPanes: true });
    }
    dispose() {
        this.view?.destroy();
    }
    isShowing(view) {
        const container = atom.workspace.paneContainerForItem(view);
        const isVisible = !container || !('isVisible' in container) || container.isVisible();
        return isVisible && atom.workspace.paneForItem(view)?.getActiveItem() === view;
    }
}
exports.Inspector = Inspector;
