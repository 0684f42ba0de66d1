// The stretches of a buffer that were last looked at. Only they get injections, and in a large file a tree.
import { CompositeDisposable, Emitter, type Disposable } from 'atom';
import { LIMITS } from '../../limits';
import { mapOffset } from '../../editing/plan';
import { merged, padded } from '../../syntax/spans';
import { contains, type Edit, type Span } from '../../syntax/text';
import { rangeOfSpan } from '../positions';
import { DirectRows } from './direct-rows';
import { ChunkedIterator } from './highlight-iterator';
import { override } from './override';
import { inNextTask } from './slices';
import { StaleRows } from './stale-rows';
import type { LanguageMode } from './types';

const FEATURE = 'highlighting on demand';

const KEPT = 6;
const PADDING = 500;
const FIRST_SCREEN = { start: 0, end: 4_000 };
const READINGS_AHEAD = 4;
const LONGEST = 2 * LIMITS.lineLength;

export class Looks {
  /** How far into the text anyone has looked. */
  furthest = FIRST_SCREEN.end;
  /** Set when a look is dropped: Pulsar may then hold drawn lines that no look covers. */
  hasForgotten = false;
  /** The latest first. */
  private recent: Span[] = [FIRST_SCREEN];
  private readonly emitter = new Emitter<object, { look: Span; edit: Edit }>();
  private readonly hooks: CompositeDisposable;
  private readonly direct: DirectRows;

  constructor(private readonly mode: LanguageMode) {
    const { buffer } = mode;
    const stale = new StaleRows();
    this.direct = new DirectRows(mode);
    this.hooks = new CompositeDisposable(
      mode.onDidChangeHighlighting((range) => {
        stale.add(range);
        this.direct.forget();
      }),
      override(FEATURE, mode, 'buildHighlightIterator', (build) => () => {
        return new ChunkedIterator(
          buffer,
          this.direct,
          build,
          (span) => this.add(span),
          (row) => stale.takeFrom(row),
        );
      }),
      override(FEATURE, mode, 'bufferDidChange', (didChange) => (change) => {
        const start = buffer.characterIndexForPosition(change.newRange.start);
        this.follow({ start, end: start + change.oldText.length, text: change.newText });
        didChange(change);
      }),
    );
  }

  get spans(): Span[] {
    return merged(this.recent);
  }

  add(span: Span): void {
    const known = this.recent.find((look) => contains(look, span));
    const look = known ?? padded(span, PADDING);
    this.recent = [look, ...this.recent.filter((other) => !contains(look, other))];
    if (known) return;
    this.direct.forget();
    if (this.recent.splice(KEPT).length > 0) this.hasForgotten = true;
    this.furthest = Math.max(this.furthest, look.end);
    this.emitter.emit('look', look);
  }

  /** Prepares the first screenful of the latest look for drawing, in several short tasks. */
  readAhead(): void {
    const step = () => this.direct.readAhead(rangeOfSpan(this.mode.buffer, this.recent[0] ?? FIRST_SCREEN));
    for (let count = 0; count < READINGS_AHEAD; count++) this.hooks.add(inNextTask(step));
  }

  onDidLookElsewhere(callback: (look: Span) => void): Disposable {
    return this.emitter.on('look', callback);
  }

  /** Unlike the buffer's own events, this comes before Pulsar's language mode hears of the edit. */
  onDidEdit(callback: (edit: Edit) => void): Disposable {
    return this.emitter.on('edit', callback);
  }

  dispose(): void {
    this.hooks.dispose();
    this.emitter.dispose();
  }

  private follow(edit: Edit): void {
    this.direct.forget();
    this.furthest = mapOffset(this.furthest, [edit], 'after');
    this.recent = this.recent.map((look) => {
      const [start, end] = [mapOffset(look.start, [edit]), mapOffset(look.end, [edit], 'after')];
      if (end - start > LONGEST) this.hasForgotten = true;
      return { start, end: Math.min(end, start + LONGEST) };
    });
    this.emitter.emit('edit', edit);
  }
}
