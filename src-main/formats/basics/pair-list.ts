import { LIMITS, overLimit } from './limits';

const FIRST_CHUNK_LENGTH = 1 << 12;
const LARGEST_CHUNK_LENGTH = 1 << 22;

type KeyOf = (a: number, b: number) => number;
type Put = (at: number, a: number, b: number) => void;

/** Pairs of whole numbers in chunks, so that growing never copies and no buffer gets large. */
export class PairList {
  length = 0;
  private full: Int32Array[] = [];
  private chunk: Int32Array = new Int32Array(0);
  private used = 0;

  /** `beforeGrowth` may throw to stop the list from taking more memory. */
  constructor(
    private readonly beforeGrowth?: () => void,
    private readonly allocate = (length: number): Int32Array => new Int32Array(length),
  ) {}

  push(a: number, b: number): void {
    if (this.used === this.chunk.length) this.grow();
    this.chunk[this.used++] = a;
    this.chunk[this.used++] = b;
    this.length++;
  }

  /** Each holds its pairs side by side. */
  get chunks(): Int32Array[] {
    return [...this.full, this.chunk.subarray(0, this.used)];
  }

  forEach(visit: (a: number, b: number, place: number) => void): void {
    let place = 0;
    for (const pairs of this.chunks) {
      for (let at = 0; at < pairs.length; at += 2) visit(pairs[at], pairs[at + 1], place++);
    }
  }

  /** A counting sort by keys below `size`. The pairs of key `k` are put at `starts[k]` up to `starts[k + 1]`. */
  sortInto(size: number, keyOf: KeyOf, put: Put): Int32Array {
    const starts = new Int32Array(size + 1);
    this.forEach((a, b) => starts[keyOf(a, b) + 1]++);
    for (let key = 0; key < size; key++) starts[key + 1] += starts[key];
    const filled = starts.slice();
    this.forEach((a, b) => put(filled[keyOf(a, b)]++, a, b));
    return starts;
  }

  /** Takes over another list's memory, with the pairs that `isKept` marks, each number as `renumbered` has it. */
  takeOver(other: PairList, isKept: (place: number) => boolean, renumbered: Int32Array): void {
    let place = 0;
    for (const pairs of other.chunks) {
      let kept = 0;
      for (let at = 0; at < pairs.length; at += 2) {
        pairs[kept] = renumbered[pairs[at]];
        pairs[kept + 1] = renumbered[pairs[at + 1]];
        kept += 2 * +isKept(place++);
      }
      this.full.push(pairs.subarray(0, kept));
      this.length += kept / 2;
    }
    other.release();
  }

  /** Lets go of the memory; `length` stays. */
  release(): void {
    this.full = [];
    this.chunk = new Int32Array(0);
    this.used = 0;
  }

  private grow(): void {
    const room = 2 * (LIMITS.edges - this.length);
    if (room === 0) throw overLimit('The graph', LIMITS.edges, 'edges');
    this.beforeGrowth?.();
    if (this.used > 0) this.full.push(this.chunk);
    const length = Math.max(FIRST_CHUNK_LENGTH, 2 * this.used);
    this.chunk = this.allocate(Math.min(length, LARGEST_CHUNK_LENGTH, room));
    this.used = 0;
  }
}
