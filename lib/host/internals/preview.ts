// Even a scan of megabytes takes longer than a screen may wait. So while Pulsar waits for its first tree, as it would
// for a parse in slices, it draws from a tree of the first lines alone.
import { CompositeDisposable } from 'atom';
import type { Tree } from 'web-tree-sitter';
import { CLOSER_OF } from '../../syntax/scan';
import { Survey } from '../../syntax/survey';
import { lineEnd } from '../../syntax/text';
import { rangeOfSpan } from '../positions';
import type { LargeFile } from './large-file';
import { languageOf, previews } from './layers';
import type { Looks } from './looks';
import { inNextTask, inSlicesAfter, type Step } from './slices';
import type { LanguageMode, Layer } from './types';

const LONGEST = 30_000;
const REST_OF_LINE = 1_000;
const ONE_FRAME = 16;

/** A tree of the lines up to `end`, with all that is open there closed. Null if that is too far down. */
export function parseFirstLines(mode: LanguageMode, end: number): Tree | null {
  if (end > LONGEST) return null;
  const read = mode.buffer.getTextInRange(rangeOfSpan(mode.buffer, { start: 0, end: end + REST_OF_LINE }));
  let text = `${read.slice(0, lineEnd(read, end))}\n`;
  const { pair: innermost, literal } = new Survey(text, [text.length]).at(text.length);
  if (literal?.kind === 'string') text += '"';
  for (let pair = innermost; pair; pair = pair.parent) text += CLOSER_OF.get(text.charAt(pair.open));
  const parser = mode.getOrCreateParserForLanguage(languageOf(mode));
  const tree = parser.parse(text) as Tree;
  previews.add(tree);
  return tree;
}

export class Preview {
  readonly firstTree: Promise<Tree>;
  private resolve!: (tree: Tree) => void;
  private readonly jobs = new CompositeDisposable();

  /** This code runs too seldom to be optimised, so each stage has a task of its own. */
  constructor(
    private readonly layer: Layer,
    private readonly file: LargeFile,
    looks: Looks,
    private readonly onDone: () => void,
  ) {
    this.firstTree = new Promise((resolve) => (this.resolve = resolve));
    const finish = () => {
      this.jobs.dispose();
      onDone();
      this.handOver(file.parse(null));
      looks.readAhead();
    };
    const scan: Step = (isTimeUp) => {
      const isDone = file.prepare(isTimeUp);
      if (isDone) this.jobs.add(inNextTask(finish));
      return isDone;
    };
    this.jobs.add(
      inNextTask(() => this.show()),
      // Pulsar applies an edit to the tree, so that must be of the text before it.
      layer.buffer.onWillChange(() => void this.show()),
      inSlicesAfter(ONE_FRAME, scan),
    );
    looks.readAhead();
  }

  /** Gives Pulsar the tree that is on show. It applies later edits to that, and then parses again. */
  interrupt(): void {
    const shown = this.show();
    this.jobs.dispose();
    this.onDone();
    const copy = shown.copy();
    if (previews.has(shown)) previews.add(copy);
    this.handOver(copy);
  }

  dispose(): void {
    this.jobs.dispose();
  }

  /** Gives the layer a tree of the first lines, unless it has one. */
  show(): Tree {
    if (this.layer.tree) return this.layer.tree;
    const tree = (this.layer.tree = this.file.parse(null));
    this.file.redraw();
    return tree;
  }

  private handOver(tree: Tree): void {
    if (this.layer.tree) this.layer.temporaryTrees?.push(this.layer.tree);
    this.resolve(tree);
  }
}
