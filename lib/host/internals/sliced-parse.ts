// A whole parse that leaves the window free: a slice at a time, and of all the files only one at a time.
import type { Edit, Parser, Tree } from 'web-tree-sitter';

const SLICE_MILLISECONDS = 5;

const queue = new Set<SlicedParse>();
let isScheduled = false;

function schedule(): void {
  if (isScheduled || queue.size === 0) return;
  isScheduled = true;
  setImmediate(() => {
    isScheduled = false;
    const [first] = queue;
    first?.advance(SLICE_MILLISECONDS);
    schedule();
  });
}

export class SlicedParse {
  /** Those made since `text` was taken. The tree has them by the time that it is handed over. */
  readonly edits: Edit[] = [];

  /** It deletes the parser when it ends. */
  constructor(
    private readonly parser: Parser,
    private readonly text: string,
    private readonly onDone: (tree: Tree) => void,
  ) {
    queue.add(this);
    schedule();
  }

  advance(milliseconds: number): void {
    const deadline = performance.now() + milliseconds;
    const tree = this.parser.parse(this.text, null, { progressCallback: () => performance.now() > deadline });
    if (!tree) return;
    this.dispose();
    for (const edit of this.edits) tree.edit(edit);
    this.onDone(tree);
  }

  dispose(): void {
    if (queue.delete(this)) this.parser.delete();
  }
}
