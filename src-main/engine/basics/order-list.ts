/** The rank of an item that is not in the list. It is below every real rank. */
export const UNRANKED = -1;

/** The rank of an item that `rearrange` has yet to be given. */
export const UNPLACED = -2;

const SPACING = 2 ** 20;

/**
 * A list that items can join anywhere, and that compares two items in constant time by rank.
 * Ranks are spread out again where they grow dense (Dietz and Sleator, 1987).
 */
export class OrderList {
  readonly rank: Float64Array;
  /** Stands before the first item and, since the list is a ring, after the last. */
  readonly origin: number;
  private readonly next: Int32Array;
  private readonly previous: Int32Array;

  /** Items are numbers below `capacity`. */
  constructor(capacity: number) {
    this.origin = capacity;
    this.rank = new Float64Array(capacity + 1).fill(UNRANKED);
    this.next = new Int32Array(capacity + 1);
    this.previous = new Int32Array(capacity + 1);
    this.rank[capacity] = 0;
    this.next[capacity] = capacity;
    this.previous[capacity] = capacity;
  }

  copyFrom(other: OrderList): void {
    this.rank.set(other.rank);
    this.next.set(other.next);
    this.previous.set(other.previous);
  }

  before(item: number): number {
    return this.previous[item];
  }

  after(item: number): number {
    return this.next[item];
  }

  append(item: number): void {
    this.insertBefore(item, this.origin);
  }

  insertBefore(item: number, successor: number): void {
    this.insertAfter(item, this.previous[successor]);
  }

  insertAfter(item: number, predecessor: number): void {
    const { rank, next, previous } = this;
    const successor = next[predecessor];
    if (successor === this.origin) {
      rank[item] = rank[predecessor] + SPACING;
    } else {
      if (rank[successor] - rank[predecessor] < 2) this.makeRoomAfter(predecessor);
      rank[item] = (rank[predecessor] + rank[successor]) / 2;
    }
    next[predecessor] = item;
    previous[item] = predecessor;
    next[item] = successor;
    previous[successor] = item;
  }

  remove(item: number): void {
    const { next, previous } = this;
    next[previous[item]] = next[item];
    previous[next[item]] = previous[item];
    this.rank[item] = UNRANKED;
  }

  /** The items between these two, in their order. */
  between(first: number, last: number): Int32Array {
    const { next } = this;
    let count = 0;
    for (let item = next[first]; item !== last; item = next[item]) count++;
    const items = new Int32Array(count);
    for (let item = next[first], at = 0; item !== last; item = next[item]) items[at++] = item;
    return items;
  }

  /**
   * Takes items out, to be put back right before `successor`. That is the origin, or they stood there already, so
   * there is room for their ranks. The function that it gives takes each of them once, in their new order.
   */
  rearrange(items: Int32Array, successor: number): (item: number) => void {
    const { rank, next, previous } = this;
    for (let at = 0; at < items.length; at++) {
      this.remove(items[at]);
      rank[items[at]] = UNPLACED;
    }
    const room = rank[successor] - rank[previous[successor]];
    const step = successor === this.origin ? SPACING : room / (items.length + 1);
    return (item) => {
      const last = previous[successor];
      rank[item] = rank[last] + step;
      next[last] = previous[successor] = item;
      previous[item] = last;
      next[item] = successor;
    };
  }

  private makeRoomAfter(first: number): void {
    const { rank, next, origin } = this;
    let gaps = 1;
    let last = next[first];
    while (last !== origin && rank[last] - rank[first] < 4 * gaps * gaps) {
      last = next[last];
      gaps++;
    }
    const step = last === origin ? SPACING : (rank[last] - rank[first]) / gaps;
    for (let item = next[first], i = 1; item !== last; item = next[item], i++) {
      rank[item] = rank[first] + i * step;
    }
  }
}
