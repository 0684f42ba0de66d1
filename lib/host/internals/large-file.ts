// Gives Pulsar a tree of only what is looked at. A file that is not too large then gets its whole tree in slices.
import type { Tree } from 'web-tree-sitter';
import { LIMITS } from '../../limits';
import { Outline } from '../../outline';
import type { Edit } from '../../syntax/text';
import { ownModes } from '../grammars';
import { noteLimit } from '../notices';
import { rangeOfSpan } from '../positions';
import { installTree, parseWhole, parseWithout } from './layers';
import type { Looks } from './looks';
import { parseFirstLines, Preview } from './preview';
import { completers } from './queries';
import type { LanguageMode } from './types';
import { WholeParse } from './whole-parse';

const READ_AT_ONCE = 500_000;

export const largeFiles = new WeakMap<LanguageMode, LargeFile>();

/** All the trees of a window share one heap, and tree-sitter aborts when that is full. */
const lengthInTrees = (): number =>
  [...ownModes]
    .filter((mode) => largeFiles.get(mode)?.isWholeOrGrowing)
    .reduce((sum, { buffer }) => sum + buffer.getLength(), 0);

export class LargeFile {
  private hasHoles: boolean;
  private current: Outline | null = null;
  /** The start of the text, while it is read in slices. */
  private read = '';
  private growth: WholeParse | null = null;
  private preview: Preview | null = null;

  constructor(
    private readonly mode: LanguageMode,
    private readonly looks: Looks,
  ) {
    this.hasHoles = !mode.rootLanguageLayer?.tree && mode.buffer.getLength() > LIMITS.parsedAtOnce;
  }

  get canBeWhole(): boolean {
    return this.mode.buffer.getLength() <= LIMITS.wholeTree;
  }

  /** False while Pulsar has the whole tree. */
  get isPartial(): boolean {
    return this.hasHoles || !this.canBeWhole;
  }

  get isWholeOrGrowing(): boolean {
    return !this.isPartial || this.growth !== null;
  }

  get outline(): Outline {
    return (this.current ??= new Outline(this.mode.buffer.getText()));
  }

  /** Reads and scans the text ahead of need, until time is up. True once there is no more to do. */
  prepare(isTimeUp: () => boolean): boolean {
    const { buffer } = this.mode;
    while (!this.current && this.read.length < buffer.getLength()) {
      if (isTimeUp()) return false;
      const start = this.read.length;
      this.read += buffer.getTextInRange(rangeOfSpan(buffer, { start, end: start + READ_AT_ONCE }));
    }
    if (!this.current && 'cachedText' in buffer) buffer.cachedText = this.read;
    this.read = '';
    return this.outline.prepare(isTimeUp);
  }

  /** The tree of what is looked at. */
  parse(old: Tree | null): Tree {
    const { mode, looks } = this;
    const length = mode.buffer.getLength();
    // The buffer is about to become plain text.
    if (length > LIMITS.fileSize) return parseWithout(mode, null, [{ start: 0, end: length }]);
    const mayGrow = !this.preview && !this.growth && this.canBeWhole;
    if (mayGrow && lengthInTrees() + length <= LIMITS.allTrees) this.grow();
    const tree =
      (this.preview && parseFirstLines(mode, looks.furthest)) ??
      parseWithout(mode, old, this.outline.holesForScreen(looks.spans));
    completers.set(tree, () => this.complete());
    return tree;
  }

  /** For Pulsar's update of its root layer. */
  update(old: Tree | null): Tree | Promise<Tree> {
    const { mode, looks } = this;
    const layer = mode.rootLanguageLayer;
    if (layer && !old) {
      this.preview = new Preview(layer, this, looks, () => (this.preview = null));
      return this.preview.firstTree;
    }
    // Two trees will not show what an edit did to lines that were drawn and have since fallen into a hole.
    if (looks.hasForgotten) this.redraw();
    return this.preview?.firstTree ?? this.parse(old);
  }

  redraw(): void {
    this.looks.hasForgotten = false;
    this.mode.emitRangeUpdate(this.mode.buffer.getRange());
  }

  didLookElsewhere(): void {
    const old = this.mode.rootLanguageLayer?.tree;
    if (old && this.isPartial) installTree(this.mode, this.parse(old));
  }

  didEdit(edit: Edit): void {
    const { buffer } = this.mode;
    const { current } = this;
    this.read = '';
    this.preview?.interrupt();
    if (edit.text.length > LIMITS.parsedAtOnce || !this.canBeWhole) {
      this.looks.hasForgotten ||= !this.hasHoles;
      this.hasHoles = true;
      this.stopGrowing();
    }
    if (!current) return;
    // An edit that completes a CRLF is reported from before the CR.
    const isAfterLoneCr = current.text[edit.start] === '\r' && current.text[edit.start + 1] !== '\n';
    if (isAfterLoneCr || buffer.getLength() > LIMITS.fileSize) {
      this.current = null;
      return this.stopGrowing();
    }
    this.growth?.didEdit(current.text, edit);
    current.edit(edit);
    // Pulsar asks for the whole text after every change, and a splice is several times faster than its copy.
    if (current.text.length !== buffer.getLength()) this.current = null;
    else if ('cachedText' in buffer) buffer.cachedText = current.text;
  }

  /** Finishes the whole tree now. Null, after one notice, if the file is too large to have one. */
  complete(): Tree | null {
    this.preview?.show();
    if (!this.canBeWhole) noteLimit(this.mode.buffer, 'wholeTree');
    else if (this.hasHoles) (this.growth ?? this.grow()).finish();
    return this.isPartial ? null : (this.mode.rootLanguageLayer?.tree ?? null);
  }

  dispose(): void {
    this.preview?.dispose();
    this.stopGrowing();
  }

  private grow(): WholeParse {
    return (this.growth = new WholeParse(this.mode, (tree) => {
      [this.hasHoles, this.current, this.growth] = [false, null, null];
      installTree(this.mode, parseWhole(this.mode, tree));
      tree.delete();
      this.preview?.interrupt();
    }));
  }

  private stopGrowing(): void {
    this.growth?.dispose();
    this.growth = null;
  }
}
