/** Two anchors are partners if some follower needs both: dropping either returns it to its old coreness. */
import type { Vertex } from '../../../src-shared/graph';
import type { Attribution } from './attribution';

/** From this size on a partner group is named once, and not beside each of its members. */
const HUGE_GROUP = 100;
const NO_GROUP = -1;

/** An anchor's place in the list, from 0. */
type Place = number;

/** Some anchors, and how many followers need just those. */
interface Team {
  readonly places: Int32Array;
  readonly followers: number;
}

export interface NamedPartners {
  /** In the order of the list. */
  readonly named: Vertex[];
  /** The same, with those first with whom it shares most followers. */
  readonly closest: Vertex[];
  /** How many more there are, in huge groups. */
  readonly unnamed: number;
}

export class Partners {
  private readonly anchors: readonly Vertex[];
  private readonly placeOf: Map<Vertex, Place>;
  /** By place. */
  private readonly teams: Team[][];
  private readonly followers: Int32Array;
  private readonly group: Int32Array;
  /** By group: its first member, and how many it has. */
  private readonly groups: { first: Place; size: number }[] = [];
  /** Scratch, by place: the followers that need both it and the anchor in hand. */
  private readonly shared: Int32Array;

  constructor(attribution: Attribution) {
    const anchors = (this.anchors = attribution.anchors);
    const placeOf = (this.placeOf = new Map(anchors.map((anchor, place) => [anchor, place])));
    this.teams = anchors.map(() => []);
    this.followers = new Int32Array(anchors.length);
    this.shared = new Int32Array(anchors.length);
    this.group = new Int32Array(anchors.length).fill(NO_GROUP);
    const counts = new Map<readonly Vertex[], number>();
    for (const follower of attribution.followers) {
      const needed = attribution.anchorsOf(follower);
      counts.set(needed, (counts.get(needed) ?? 0) + 1);
    }
    for (const [needed, followers] of counts) {
      const team = { places: Int32Array.from(needed, (v) => placeOf.get(v) ?? 0), followers };
      for (const place of team.places) {
        this.teams[place].push(team);
        this.followers[place] += followers;
      }
    }
    for (const place of anchors.keys()) if (this.group[place] === NO_GROUP) this.gather(place);
  }

  /** The number of its partner group, from 0 down the list. */
  groupOf(anchor: Vertex): number | undefined {
    const group = this.group[this.placeOf.get(anchor) ?? 0];
    return group === NO_GROUP ? undefined : group;
  }

  /** A huge group is named in full only for its first member. For any other anchor, the first partner there stands for it. */
  of(anchor: Vertex): NamedPartners {
    const { anchors, group, groups, shared } = this;
    const own = this.placeOf.get(anchor) ?? 0;
    const all = this.countShared(own).sort();
    const stoodFor = new Set<number>();
    const named: Place[] = [];
    for (const place of all) {
      const theirs = group[place];
      if (stoodFor.has(theirs)) continue;
      named.push(place);
      const isHuge = theirs !== NO_GROUP && groups[theirs].size >= HUGE_GROUP;
      if (isHuge && groups[theirs].first !== own) stoodFor.add(theirs);
    }
    return {
      named: named.map((place) => anchors[place]),
      closest: named.toSorted((a, b) => shared[b] - shared[a]).map((place) => anchors[place]),
      unnamed: all.length - named.length,
    };
  }

  /**
   * Partners are in one group if each owes at least half of its followers to the other. On real graphs, any
   * shared follower would chain half of a list into one group.
   */
  private gather(first: Place): void {
    const { group, groups, shared, followers } = this;
    const members = [first];
    group[first] = groups.length;
    for (const member of members) {
      for (const partner of this.countShared(member)) {
        const isClose = 2 * shared[partner] >= Math.max(followers[member], followers[partner]);
        if (!isClose || group[partner] !== NO_GROUP) continue;
        group[partner] = groups.length;
        members.push(partner);
      }
    }
    if (members.length > 1) groups.push({ first, size: members.length });
    else group[first] = NO_GROUP;
  }

  /** Returns the partners, for whom `shared` then holds. */
  private countShared(own: Place): Int32Array {
    const { shared } = this;
    const teams = this.teams[own];
    const partners: Place[] = [];
    for (const { places } of teams) for (let i = 0; i < places.length; i++) shared[places[i]] = 0;
    for (const { places, followers } of teams) {
      for (let i = 0; i < places.length; i++) {
        if (shared[places[i]] === 0 && places[i] !== own) partners.push(places[i]);
        shared[places[i]] += followers;
      }
    }
    return new Int32Array(partners);
  }
}
