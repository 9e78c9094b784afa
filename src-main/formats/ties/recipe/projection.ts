/** Who shares enough groups with whom. */
import type { Slot } from '../../basics/id-table';
import type { PairList } from '../../basics/pair-list';

/** Each member's groups, or each group's members, without repeats. */
type ListOf = (slot: Slot) => Int32Array;

/** Its multiples spread evenly, and fall in with no pattern in a file's rows. */
const GOLDEN_RATIO = (1 + Math.sqrt(5)) / 2;

export class Projection {
  /** By group: how many members it has. */
  readonly sizes: Int32Array;
  readonly allGroupsOf: ListOf;
  private readonly membersOf: ListOf;
  /** By member: how many groups they share with the one in hand. */
  private readonly shared: Int32Array;
  private readonly met: Int32Array;

  /** Each of `memberships` is a member and a group, both below `size`. */
  constructor(
    memberships: PairList,
    size: number,
    private readonly least: number,
    readonly maxGroup: number,
  ) {
    this.allGroupsOf = listsBy('member', memberships, size);
    this.membersOf = listsBy('group', memberships, size);
    this.sizes = new Int32Array(size).map((_, group) => this.membersOf(group).length);
    this.shared = new Int32Array(size);
    this.met = new Int32Array(size);
  }

  /** How many pairs `forEachPartner` looks at in all. There are no more ties than that. */
  pairsToVisit(): number {
    let pairs = 0;
    for (let member = 0; member < this.sizes.length; member++) {
      for (const group of this.groupsOf(member).walked)
        pairs += this.membersAfter(member, group).length;
    }
    return pairs;
  }

  /** From the ties of a share of the members. With all of them it is exact. */
  estimateTies(share: number): number {
    let ties = 0;
    for (let member = 0; member < this.sizes.length; member++) {
      if ((member * GOLDEN_RATIO) % 1 < share) this.forEachPartner(member, () => ties++);
    }
    return ties / share;
  }

  /** Visits those in later slots with whom a member is tied. */
  forEachPartner(member: Slot, visit: (partner: Slot) => void): void {
    const { shared, met, least } = this;
    const { walked, largest } = this.groupsOf(member);
    let count = 0;
    for (const group of walked) {
      const others = this.membersAfter(member, group);
      for (let at = 0; at < others.length; at++)
        if (shared[others[at]]++ === 0) met[count++] = others[at];
    }
    const lists = Array.from(largest, this.membersOf);
    for (let at = 0; at < count; at++) {
      const other = met[at];
      for (let list = 0; list < lists.length && shared[other] < least; list++) {
        if (lists[list][placeAfter(lists[list], other) - 1] === other) shared[other]++;
      }
      if (shared[other] >= least) visit(other);
      shared[other] = 0;
    }
  }

  /**
   * Whoever shares `least` groups with a member is in one besides that member's `least - 1` largest.
   * So those are only looked up, and a group that holds everyone costs next to nothing.
   */
  private groupsOf(member: Slot): { walked: Int32Array; largest: Int32Array } {
    const { sizes, least, maxGroup } = this;
    const groups = this.allGroupsOf(member).filter((group) => sizes[group] <= maxGroup);
    if (least > 1) groups.sort((a, b) => sizes[b] - sizes[a]);
    return { largest: groups.subarray(0, least - 1), walked: groups.subarray(least - 1) };
  }

  private membersAfter(member: Slot, group: Slot): Int32Array {
    const members = this.membersOf(group);
    return members.subarray(placeAfter(members, member));
  }
}

/** The place of the first item above `value` in an ascending list. */
function placeAfter(list: Int32Array, value: number): number {
  let [low, high] = [0, list.length];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (list[middle] <= value) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** Each list is ascending. */
function listsBy(key: 'member' | 'group', edges: PairList, size: number): ListOf {
  const [member, group] = [(first: Slot): Slot => first, (_: Slot, second: Slot): Slot => second];
  const [keyOf, valueOf] = key === 'member' ? [member, group] : [group, member];
  const items = new Int32Array(edges.length);
  const starts = edges.sortInto(size, keyOf, (at, a, b) => (items[at] = valueOf(a, b)));
  const ends = starts.slice(1);
  for (let slot = 0; slot < size; slot++) {
    if (ends[slot] - starts[slot] < 2) continue;
    const list = items.subarray(starts[slot], ends[slot]).sort();
    let kept = 1;
    for (let at = 1; at < list.length; at++)
      if (list[at] !== list[kept - 1]) list[kept++] = list[at];
    ends[slot] = starts[slot] + kept;
  }
  return (slot) => items.subarray(starts[slot], ends[slot]);
}
