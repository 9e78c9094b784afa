import { sharedInt32Array } from '../../../src-shared/graph';

/** Rows of numbers in shared memory: row `i` is `targets[offsets[i]]` up to `targets[offsets[i + 1]]`. */
export interface Adjacency {
  readonly offsets: Int32Array;
  readonly targets: Int32Array;
}

export class AdjacencyBuilder {
  private readonly offsets: Int32Array;
  private targets = new Int32Array(1024);
  private rows = 0;
  private size = 0;

  constructor(rowCount: number) {
    this.offsets = sharedInt32Array(rowCount + 1);
  }

  add(target: number): void {
    if (this.size === this.targets.length) {
      const grown = new Int32Array(2 * this.size);
      grown.set(this.targets);
      this.targets = grown;
    }
    this.targets[this.size++] = target;
  }

  endRow(): void {
    this.offsets[++this.rows] = this.size;
  }

  build(): Adjacency {
    const targets = sharedInt32Array(this.size);
    targets.set(this.targets.subarray(0, this.size));
    return { offsets: this.offsets, targets };
  }
}

/** For each target, the rows that hold it. */
export function reversed({ offsets, targets }: Adjacency, targetCount: number): Adjacency {
  const starts = sharedInt32Array(targetCount + 2);
  for (let e = 0; e < targets.length; e++) starts[targets[e] + 2]++;
  for (let i = 2; i < starts.length; i++) starts[i] += starts[i - 1];
  const rows = sharedInt32Array(targets.length);
  for (let row = 0; row + 1 < offsets.length; row++) {
    for (let e = offsets[row]; e < offsets[row + 1]; e++) rows[starts[targets[e] + 1]++] = row;
  }
  return { offsets: starts.subarray(0, targetCount + 1), targets: rows };
}
