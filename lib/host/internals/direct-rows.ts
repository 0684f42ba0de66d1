// Which rows can be drawn without Pulsar's own iterator, and their scopes.
import { Point, Range } from 'atom';
import type { QueryCapture, Tree } from 'web-tree-sitter';
import { textOfTree } from '../../syntax/nodes';
import type { Span } from '../../syntax/text';
import { DirectIterator, type Scoped } from './direct-iterator';
import { has } from './override';
import type { LanguageMode } from './types';

const FEATURE = 'quick highlighting';
const ROWS_AT_ONCE = 16;

/** One that the passes left for Pulsar to test or adjust. */
const isUnsettled = (capture: QueryCapture): boolean => 'setProperties' in capture;

export class DirectRows {
  private ahead: { firstRow: number; lastRow: number; scopes: Scoped[] } | null = null;

  constructor(private readonly mode: LanguageMode) {}

  /** Finds the scopes of a few more rows of `look` now, so that the frame which draws them is shorter. */
  readAhead(look: Range): void {
    const { buffer } = this.mode;
    const { ahead } = this;
    const row = ahead ? ahead.lastRow + 1 : look.start.row + Math.sign(look.start.column);
    const lastRow = Math.min(row + ROWS_AT_ONCE, look.end.row) - 1;
    const found = row <= lastRow && this.scopesOf(new Point(row, 0), lastRow);
    if (!found) return;
    // What spans two readings is found by both, and is kept by the one that it starts in.
    const from = ahead ? buffer.characterIndexForPosition([row, 0]) : 0;
    const to = buffer.characterIndexForPosition([lastRow + 1, 0]);
    const scopes = (ahead?.scopes ?? []).concat(found.filter(({ start }) => from <= start && start < to));
    this.ahead = { firstRow: ahead?.firstRow ?? row, lastRow, scopes };
  }

  /** For whenever what was read ahead may no longer hold. */
  forget(): void {
    this.ahead = null;
  }

  /** The last row, up to `lastRow`, that can be drawn in the same way as the one at `from`. */
  lastRowLike(from: Point, lastRow: number): number {
    if (!this.tree) return lastRow;
    const layered = this.layeredIn(from, lastRow);
    if (layered && layered.start.row <= from.row) return Math.min(lastRow, layered.end.row);
    return Math.min(layered ? layered.start.row - 1 : lastRow, this.aheadAt(from)?.lastRow ?? Infinity);
  }

  /** For `span`, which runs from `from` to the end of `lastRow`. Null where it takes Pulsar's own iterator. */
  iterator(from: Point, lastRow: number, span: Span): DirectIterator | null {
    const { tree } = this;
    if (!tree || this.layeredIn(from, lastRow)) return null;
    const ahead = this.aheadAt(from);
    const scopes = ahead && lastRow <= ahead.lastRow ? ahead.scopes : this.scopesOf(from, lastRow);
    return scopes && new DirectIterator(textOfTree(tree), from, span, scopes);
  }

  /** Null while a parse is pending. Pulsar's iterator then arranges for the rows to be drawn again. */
  private get tree(): Tree | null {
    const tree = this.mode.rootLanguageLayer?.tree;
    return tree && !tree.rootNode.hasChanges ? tree : null;
  }

  private aheadAt({ row }: Point) {
    const { ahead } = this;
    return ahead && ahead.firstRow <= row && row <= ahead.lastRow ? ahead : null;
  }

  /** From the first injected layer on these rows to the last. */
  private layeredIn(from: Point, lastRow: number): Range | null {
    const intersectsRange = new Range(from, new Point(lastRow, Infinity));
    const markers = this.mode.injectionsMarkerLayer?.findMarkers({ intersectsRange });
    if (!markers) return intersectsRange;
    return markers.length > 0
      ? markers.map((marker) => marker.getRange()).reduce((a, b) => a.union(b))
      : null;
  }

  private scopesOf(from: Point, lastRow: number): Scoped[] | null {
    const { mode, tree } = this;
    const { highlightsQuery: query, grammar } = mode.rootLanguageLayer ?? {};
    if (!tree || !query?.captures || !grammar || !has(FEATURE, mode, 'idForScope')) return null;
    const captures = query.captures(tree.rootNode, {
      startPosition: from,
      endPosition: new Point(lastRow + 1, 0),
    });
    if (captures.some(isUnsettled)) return null;
    const scopes = captures.map(({ name, node }) => ({
      id: mode.idForScope(name),
      start: node.startIndex,
      end: node.endIndex,
    }));
    scopes.unshift({ id: mode.idForScope(grammar.scopeName), start: 0, end: mode.buffer.getLength() });
    return scopes;
  }
}
