// To draw one stale line again, Pulsar asks for the scopes of all the rest of the screen. Knowing where the stale
// rows end, a chunk of highlighting can end there too. A wrong guess costs only one more chunk.
import type { Range } from 'atom';

const KEPT = 64;

export class StaleRows {
  private ranges: Range[] = [];

  add(range: Range): void {
    this.ranges = [...this.ranges.slice(1 - KEPT), range];
  }

  /** Where the run of stale rows that starts at `row` ends, which is then forgotten. Infinity if none starts there. */
  takeFrom(row: number): number {
    if (!this.ranges.some(({ start }) => start.row === row)) return Infinity;
    let last = row;
    this.ranges = this.ranges
      .sort((a, b) => a.start.row - b.start.row)
      .filter(({ start, end }) => {
        const isInRun = row <= start.row && start.row <= last + 1;
        if (isInRun) last = Math.max(last, end.row);
        return !isInRun;
      });
    return last;
  }
}
