// Gives Pulsar a tree of only what is looked at. A file that is not too large then gets its whole tree in slices.
import type { Parser, Tree } from 'web-tree-sitter';
import { LIMITS } from '../../limits';
import { Outline } from '../../outline';
import { pointAt, textOf, type Edit } from '../../syntax/text';
import { ownModes } from '../grammars';
import { noteLimit } from '../notices';
import { installTree, parseWhole, parseWithout } from './layers';
import type { Looks } from './looks';
import { completers } from './queries';
import { SlicedParse } from './sliced-parse';
import type { LanguageMode } from './types';

export const largeFiles = new WeakMap<LanguageMode, LargeFile>();

/** All the trees of a window share one heap, and tree-sitter aborts when that is full. */
const lengthInTrees = (): number =>
  [...ownModes]
    .filter((mode) => largeFiles.get(mode)?.isWholeOrGrowing)
    .reduce((sum, { buffer }) => sum + buffer.getLength(), 0);

export class LargeFile {
  private hasHoles: boolean;
  private current: Outline | null = null;
  private growth: SlicedParse | null = null;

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

  /** The tree of what is looked at. */
  parse(old: Tree | null): Tree {
    const length = this.mode.buffer.getLength();
    // The buffer is about to become plain text.
    if (length > LIMITS.fileSize) return parseWithout(this.mode, null, [{ start: 0, end: length }]);
    if (!this.growth && this.canBeWhole && lengthInTrees() + length <= LIMITS.allTrees) this.grow();
    const tree = parseWithout(this.mode, old, this.outline.holesForScreen(this.looks.spans));
    completers.set(tree, () => this.complete());
    return tree;
  }

  didLookElsewhere(): void {
    const old = this.mode.rootLanguageLayer?.tree;
    if (old && this.isPartial) installTree(this.mode, this.parse(old));
  }

  didEdit(edit: Edit): void {
    const { buffer } = this.mode;
    const length = buffer.getLength();
    if (edit.text.length > LIMITS.parsedAtOnce || !this.canBeWhole) {
      this.looks.hasForgotten ||= !this.hasHoles;
      this.hasHoles = true;
      this.dispose();
    }
    const { current } = this;
    if (!current) return;
    // An edit that completes a CRLF is reported from before the CR.
    const isAfterLoneCr = current.text[edit.start] === '\r' && current.text[edit.start + 1] !== '\n';
    if (isAfterLoneCr || length > LIMITS.fileSize) {
      this.current = null;
      return this.dispose();
    }
    this.growth?.edits.push(this.treeEdit(current.text, edit));
    current.edit(edit);
    // Pulsar asks for the whole text after every change, and a splice is ten times faster than its copy.
    if ('cachedText' in buffer && current.text.length === length) buffer.cachedText = current.text;
  }

  /** Finishes the whole tree now. Null, after one notice, if the file is too large to have one. */
  complete(): Tree | null {
    if (!this.canBeWhole) noteLimit(this.mode.buffer, 'wholeTree');
    else if (this.hasHoles) this.grow()?.advance(Infinity);
    return this.isPartial ? null : (this.mode.rootLanguageLayer?.tree ?? null);
  }

  dispose(): void {
    this.growth?.dispose();
    this.growth = null;
  }

  private grow(): SlicedParse | null {
    const { mode } = this;
    const language = mode.grammar?.getLanguageSync();
    if (this.growth || !language) return this.growth;
    const parser = new (mode.getOrCreateParserForLanguage(language).constructor as typeof Parser)();
    return (this.growth = new SlicedParse(parser.setLanguage(language), this.outline.text, (tree) => {
      [this.hasHoles, this.current, this.growth] = [false, null, null];
      installTree(mode, parseWhole(mode, tree));
      tree.delete();
    }));
  }

  private treeEdit(before: string, edit: Edit) {
    const startPosition = this.mode.buffer.positionForCharacterIndex(edit.start);
    const endOf = (text: string) => pointAt(text, text.length, 0, startPosition);
    return {
      startIndex: edit.start,
      oldEndIndex: edit.end,
      newEndIndex: edit.start + edit.text.length,
      startPosition,
      oldEndPosition: endOf(textOf(before, edit)),
      newEndPosition: endOf(edit.text),
    };
  }
}
