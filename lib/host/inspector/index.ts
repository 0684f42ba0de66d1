import type { FeatureWithCommands } from '../feature';
import { SyntaxTreeView } from './view';

/** Opens and closes the syntax tree view. A closed view is destroyed, so that it costs nothing. */
export class Inspector implements FeatureWithCommands<'inspector'> {
  private view: SyntaxTreeView | undefined;

  async run(): Promise<void> {
    if (!this.view) {
      this.view = new SyntaxTreeView();
      this.view.onDidDestroy(() => (this.view = undefined));
    } else if (this.isShowing(this.view)) {
      atom.workspace.hide(this.view);
      return this.dispose();
    }
    await atom.workspace.open(this.view, { searchAllPanes: true });
  }

  dispose(): void {
    this.view?.destroy();
  }

  private isShowing(view: SyntaxTreeView): boolean {
    const container = atom.workspace.paneContainerForItem(view);
    const isVisible = !container || !('isVisible' in container) || container.isVisible();
    return isVisible && atom.workspace.paneForItem(view)?.getActiveItem() === (view as object);
  }
}
