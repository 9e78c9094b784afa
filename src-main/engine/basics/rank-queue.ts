/** A binary heap of items that gives the lowest rank first. */
export class RankQueue {
  size = 0;
  private readonly items: Int32Array;
  private readonly ranks: Float64Array;

  constructor(capacity: number) {
    this.items = new Int32Array(capacity);
    this.ranks = new Float64Array(capacity);
  }

  get lowestRank(): number {
    return this.ranks[0];
  }

  push(item: number, rank: number): void {
    const { items, ranks } = this;
    let slot = this.size++;
    while (slot > 0) {
      const parent = (slot - 1) >> 1;
      if (ranks[parent] <= rank) break;
      items[slot] = items[parent];
      ranks[slot] = ranks[parent];
      slot = parent;
    }
    items[slot] = item;
    ranks[slot] = rank;
  }

  pop(): number {
    const { items, ranks } = this;
    const lowest = items[0];
    const size = --this.size;
    const rank = ranks[size];
    let slot = 0;
    for (let child = 1; child < size; child = 2 * slot + 1) {
      // Slot `size` still holds the item being placed, so a missing right child is harmless.
      child += +(ranks[child + 1] < ranks[child]);
      if (ranks[child] >= rank) break;
      items[slot] = items[child];
      ranks[slot] = ranks[child];
      slot = child;
    }
    items[slot] = items[size];
    ranks[slot] = rank;
    return lowest;
  }
}
