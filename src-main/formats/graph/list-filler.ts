/**
 * Appends numbers to millions of lists that lie in one array. One at a time, each would wait for memory twice.
 * So many are gathered, sorted into a few hundred bands of lists, and then written band by band.
 */
const BAND_BITS = 8;
const MOST_GATHERED = 1 << 21;
/** The ends of so many lists stay in the CPU's cache anyway. */
const FEW_LISTS = 1 << 18;

export class ListFiller {
  /** Side by side: a list, and the number for it. */
  private readonly gathered: Int32Array;
  private readonly byBand: Int32Array;
  private length = 0;
  private readonly shift: number;

  /** `ends` says where each list ends so far, and is kept up to date by `flush`. */
  constructor(
    private readonly lists: Int32Array,
    private readonly ends: Int32Array,
  ) {
    const room = ends.length <= FEW_LISTS ? 0 : 2 * Math.min(MOST_GATHERED, lists.length);
    this.gathered = new Int32Array(room);
    this.byBand = new Int32Array(room);
    this.shift = Math.max(0, 32 - Math.clz32(ends.length) - BAND_BITS);
  }

  /** Each list gets its numbers in the order in which they were given. */
  append(list: number, number: number): void {
    const { gathered } = this;
    if (gathered.length === 0) {
      this.lists[this.ends[list]++] = number;
      return;
    }
    gathered[this.length++] = list;
    gathered[this.length++] = number;
    if (this.length === gathered.length) this.flush();
  }

  flush(): void {
    const { gathered, byBand, length, shift, lists, ends } = this;
    const starts = new Int32Array(2 ** BAND_BITS + 1);
    for (let at = 0; at < length; at += 2) starts[(gathered[at] >> shift) + 1] += 2;
    for (let band = 1; band < starts.length; band++) starts[band] += starts[band - 1];
    for (let at = 0; at < length; at += 2) {
      const to = (starts[gathered[at] >> shift] += 2) - 2;
      byBand[to] = gathered[at];
      byBand[to + 1] = gathered[at + 1];
    }
    for (let at = 0; at < length; at += 2) lists[ends[byBand[at]]++] = byBand[at + 1];
    this.length = 0;
  }
}
