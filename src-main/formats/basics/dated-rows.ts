/** Who was named on which day, in the rows of a span and of the months around it. */
import type { Day } from '../../../src-shared/calendar';
import {
  DAY_SHIFT,
  ENTRY_LENGTH,
  NOBODY,
  SOURCE_AGAIN,
  TARGET_AGAIN,
} from '../../../src-shared/dated-entries';
import { sharedInt32Array } from '../../../src-shared/graph';
import { withRoom } from './grow';
import { IdTable, type Slot } from './id-table';

/** A slot among the ids that make the graph; or `NOBODY`; or, below that, a slot among the outsiders. */
export type Named = number;

export function outsiderIn(slot: Slot): Named {
  return -2 - slot;
}

const CHUNK_LENGTH = ENTRY_LENGTH << 18;

export class DatedRows {
  /** The ids in rows that make no tie of the graph. Apart, they cannot change how its own ids are read. */
  readonly outsiders = new IdTable();
  /** By entry; null without a weight column. */
  weights: Float64Array | null = null;
  length = 0;
  private readonly full: Int32Array[] = [];
  private chunk = sharedInt32Array(CHUNK_LENGTH);
  private used = 0;

  constructor(readonly spanEnd: Day) {}

  /** Other threads can read them. */
  get chunks(): Int32Array[] {
    return [...this.full, this.chunk.subarray(0, this.used)];
  }

  outsider(id: string): Named {
    return outsiderIn(this.outsiders.slotOf(id));
  }

  /** With nobody at one end it is a sign of activity, and no tie. */
  enter(source: Named, target: Named, day: Day, weight?: number, again = 0): void {
    if (this.used === CHUNK_LENGTH) {
      this.full.push(this.chunk);
      [this.chunk, this.used] = [sharedInt32Array(CHUNK_LENGTH), 0];
    }
    const { chunk, used } = this;
    chunk[used] = source;
    chunk[used + 1] = target;
    chunk[used + 2] = (day << DAY_SHIFT) | again;
    this.used += ENTRY_LENGTH;
    if (weight !== undefined) {
      this.weights = withRoom(this.weights ?? new Float64Array(0), this.length + 1);
      this.weights[this.length] = weight;
    }
    this.length++;
  }

  /** A row that ties each source to each target. */
  enterTies(sources: Named[], targets: Named[], day: Day, weight?: number): void {
    if (sources.length * targets.length === 0) return this.enterSigns(sources, targets, day);
    sources.forEach((source, from) => {
      targets.forEach((target, to) => {
        const again = (to > 0 ? SOURCE_AGAIN : 0) | (from > 0 ? TARGET_AGAIN : 0);
        this.enter(source, target, day, weight, again);
      });
    });
  }

  /** A row that ties nobody, and still shows that its members were there. */
  enterSigns(sources: Named[], targets: Named[], day: Day): void {
    for (const source of sources) this.enter(source, NOBODY, day);
    for (const target of targets) this.enter(NOBODY, target, day);
  }
}
