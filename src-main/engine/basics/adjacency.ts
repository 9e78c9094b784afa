import { forThreads } from './threads';
import { inRanges, type Work } from './work';

/** Rows of numbers that threads can read: row `i` is `targets[offsets[i]]` up to `targets[offsets[i + 1]]`. */
export interface Adjacency {
  readonly offsets: Int32Array;
  readonly targets: Int32Array;
}

/** Chunks double up to this size, so that no large one is ever copied to grow. */
const LARGEST_CHUNK = 2 ** 22;

export class AdjacencyBuilder {
  private readonly offsets: Int32Array;
  private readonly full: Int32Array[] = [];
  private chunk = new Int32Array(1024);
  private inChunk = 0;
  private rows = 0;
  private size = 0;

  constructor(rowCount: number) {
    this.offsets = forThreads(Int32Array, rowCount + 1);
  }

  add(target: number): void {
    if (this.inChunk === this.chunk.length) {
      this.full.push(this.chunk);
      this.chunk = new Int32Array(Math.min(2 * this.inChunk, LARGEST_CHUNK));
      this.inChunk = 0;
    }
    this.chunk[this.inChunk++] = target;
    this.size++;
  }

  endRow(): void {
    this.offsets[++this.rows] = this.size;
  }

  /** Uses the builder up. */
  *build(): Work<Adjacency> {
    const targets = forThreads(Int32Array, this.size);
    let filled = 0;
    for (let chunk; (chunk = this.full.shift()); filled += chunk.length) {
      targets.set(chunk, filled);
      if (chunk.length === LARGEST_CHUNK) yield;
    }
    targets.set(this.chunk.subarray(0, this.inChunk), filled);
    return { offsets: this.offsets, targets };
  }
}

/** For each target, the rows that hold it. */
export function* reversed({ offsets, targets }: Adjacency, targetCount: number): Work<Adjacency> {
  const starts = forThreads(Int32Array, targetCount + 2);
  yield* inRanges(offsets, (first, last) => {
    for (let e = offsets[first]; e < offsets[last]; e++) starts[targets[e] + 2]++;
  });
  for (let i = 2; i < starts.length; i++) starts[i] += starts[i - 1];
  const rows = forThreads(Int32Array, targets.length);
  yield* inRanges(offsets, (first, last) => {
    for (let row = first; row < last; row++) {
      for (let e = offsets[row]; e < offsets[row + 1]; e++) rows[starts[targets[e] + 1]++] = row;
    }
  });
  return { offsets: starts.subarray(0, targetCount + 1), targets: rows };
}
