/** Two anchors are partners if some follower needs both: dropping either returns it to its old coreness. */
import { group } from 'd3-array';
import type { Vertex } from '../../../src-shared/graph';
import type { Attribution } from './attribution';

export class Partners {
  /** For two anchors, how many followers need both. An anchor with itself has all its followers. */
  private readonly shared = new Map<Vertex, Map<Vertex, number>>();
  private readonly ranks: Map<Vertex, number>;

  constructor(attribution: Attribution) {
    this.ranks = new Map(attribution.anchors.map((anchor, rank) => [anchor, rank]));
    // Most followers need the same anchors as many others, so each set is paired up once.
    const byNeed = group(attribution.followers, (follower) =>
      attribution.anchorsOf(follower).join(),
    );
    for (const followers of byNeed.values()) {
      const anchors = attribution.anchorsOf(followers[0]);
      for (const anchor of anchors) {
        const counts = this.shared.get(anchor) ?? new Map<Vertex, number>();
        for (const other of anchors) counts.set(other, (counts.get(other) ?? 0) + followers.length);
        this.shared.set(anchor, counts);
      }
    }
  }

  /** In the order of the list. */
  of(anchor: Vertex): Vertex[] {
    const rankOf = (vertex: Vertex): number => this.ranks.get(vertex) ?? 0;
    return [...(this.shared.get(anchor)?.keys() ?? [])]
      .filter((other) => other !== anchor)
      .sort((a, b) => rankOf(a) - rankOf(b));
  }

  /** Those with whom it shares most followers first. */
  closestOf(anchor: Vertex): Vertex[] {
    return this.of(anchor).sort((a, b) => this.sharedBy(anchor, b) - this.sharedBy(anchor, a));
  }

  sharedBy(anchor: Vertex, other: Vertex): number {
    return this.shared.get(anchor)?.get(other) ?? 0;
  }

  /**
   * Gives each anchor of a partner group the group's number, from 0, down the list. Partners are in one
   * group if each owes at least half of its followers to the other. On real graphs, any shared
   * follower would chain half of a list into one group.
   */
  groups(): Map<Vertex, number> {
    const leansOn = (a: Vertex, b: Vertex): boolean =>
      2 * this.sharedBy(a, b) >= this.sharedBy(a, a);
    const groups = new Map<Vertex, number>();
    let count = 0;
    for (const anchor of this.ranks.keys()) {
      if (groups.has(anchor)) continue;
      const members = new Set([anchor]);
      // Iterating over a set also visits what is added to it meanwhile.
      for (const member of members) {
        for (const partner of this.of(member)) {
          if (leansOn(member, partner) && leansOn(partner, member)) members.add(partner);
        }
      }
      if (members.size === 1) continue;
      for (const member of members) groups.set(member, count);
      count++;
    }
    return groups;
  }
}
