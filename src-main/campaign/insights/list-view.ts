/** The tables, the picture and the explanations of one list of anchors, in members' terms. */
import type {
  AnchorRow,
  Benefit,
  Domino,
  Dominoes,
  FollowerExplanation,
  FollowerRow,
  JoiningPartner,
  Member,
  Neighborhood,
  NeighborhoodVertex,
  Page,
  Role,
} from '../../../src-shared/api';
import { chanceFor } from '../../../src-shared/campaign';
import { InputError } from '../../../src-shared/errors';
import type { Vertex } from '../../../src-shared/graph';
import { idOf, type Network } from '../../../src-shared/network';
import { assumesLeaving } from '../../../src-shared/plan';
import type { Attribution } from '../../engine/analysis/attribution';
import { Partners } from '../../engine/analysis/partners';
import { choosePicture } from '../../engine/analysis/picture';
import { Surroundings } from '../../engine/analysis/surroundings';
import { Waves } from '../../engine/analysis/waves';
import { memberOf, vertexOf } from '../members/member';
import { searchMembers, type Query } from '../members/member-search';
import type { NamedProblem } from '../problem/named-problem';
import { benefitReport } from './benefit';

const HOLDERS_LISTED = 200;

export class ListView {
  readonly network: Network;

  constructor(
    private readonly named: Pick<NamedProblem, 'network' | 'plan' | 'coreness'>,
    private readonly attribution: Attribution,
  ) {
    this.network = named.network;
  }

  /** The view in which to explain an anchor. One who may leave is set against the network without them. */
  about(anchorId: string | null): ListView {
    const anchor = anchorId === null ? null : this.anchor(anchorId);
    if (anchor === null || !this.leaveChanceOf(anchor)) return this;
    return new ListView(this.named, this.attribution.ifLeaves(anchor));
  }

  benefit(column: string | null): Benefit {
    return benefitReport(this.named, this.attribution, column);
  }

  /** `curve` is the gain after each anchor. */
  anchors(curve: readonly number[], newAnchors: ReadonlySet<Vertex> = new Set()): AnchorRow[] {
    const { attribution, network } = this;
    const partners = new Partners(attribution);
    const partnersOf = (anchor: Vertex): Pick<AnchorRow, 'partners' | 'morePartners'> => {
      const { closest, unnamed } = partners.of(anchor);
      return { partners: closest.map((v) => idOf(network.ids, v)), morePartners: unnamed };
    };
    return attribution.anchors.map((anchor, index) => ({
      ...this.member(anchor),
      rank: index + 1,
      cost: attribution.problem.campaign.costs?.[anchor] ?? 1,
      gainAdded: attribution.difference(curve[index], curve[index - 1] ?? 0),
      runningGain: curve[index],
      gainLost: attribution.gainLost(anchor),
      leaveChance: this.leaveChanceOf(anchor),
      ...partnersOf(anchor),
      group: groupName(partners.groupOf(anchor)),
      isNew: newAnchors.has(anchor),
    }));
  }

  dominoes(anchorId: string): DominoView {
    const anchor = this.anchor(anchorId);
    const told = { anchor: this.member(anchor), leaveChance: this.leaveChanceOf(anchor) || null };
    return new DominoView(this.network, this.attribution, anchor, told);
  }

  /** Those of one anchor, or of the whole list; the most firmly embedded first. */
  followers(anchorId: string | null, query: Query): Page<FollowerRow> {
    const { attribution } = this;
    const after = attribution.corenessAfter;
    const followers =
      anchorId === null ? attribution.followers : attribution.followersOf(this.anchor(anchorId));
    const deepestFirst = followers.toSorted((a, b) => after[b] - after[a] || a - b);
    const { total, rows } = searchMembers(this.network, deepestFirst, query);
    return { total, rows: rows.map((follower) => this.followerRow(follower)) };
  }

  neighborhood(anchorId: string, expand: readonly string[], reveal: string | null): Neighborhood {
    const { network, attribution } = this;
    const surroundings = new Surroundings(attribution, this.anchor(anchorId));
    const revealed = reveal === null ? null : vertexOf(network, reveal);
    const { vertices, edges, groups } = choosePicture(surroundings, expand, revealed);
    const id = (vertex: Vertex): string => idOf(network.ids, vertex);
    return {
      anchor: anchorId,
      vertices: vertices.map((v) => this.inRole(v, surroundings.roleOf(v))),
      edges: edges.map(([holder, held]) => [id(holder), id(held)]),
      groups: groups.map((group) => ({ ...group, attachedTo: group.attachedTo.map(id) })),
    };
  }

  explain(followerId: string, anchorId: string): FollowerExplanation | Member {
    const { attribution } = this;
    const follower = vertexOf(this.network, followerId);
    if (!attribution.isFollower(follower)) return this.member(follower);
    const dependsOn = attribution.anchorsOf(follower);
    const holders = attribution.holdersOf(follower).sort();
    const byRole: [Role, Int32Array][] = [
      ['anchor', holders.filter((v) => dependsOn.includes(v))],
      ['other-anchor', holders.filter((v) => attribution.isAnchor(v) && !dependsOn.includes(v))],
      ['follower', holders.filter((v) => attribution.isFollower(v))],
      ['supporter', holders.filter((v) => !attribution.isAnchor(v) && !attribution.isFollower(v))],
    ];
    const rows = byRole
      .flatMap(([role, vertices]) => [...vertices].map((vertex) => ({ vertex, role })))
      .slice(0, HOLDERS_LISTED)
      .map(({ vertex, role }) => this.inRole(vertex, role));
    return {
      follower: this.followerRow(follower),
      holders: { total: holders.length, rows },
      dependsOn: dependsOn.map((anchor) => this.member(anchor)),
      liftedBy: attribution.anchorsEnoughFor(follower).map((anchor) => this.member(anchor)),
      chain: this.dominoes(anchorId).chainTo(follower),
    };
  }

  private anchor(id: string): Vertex {
    const vertex = vertexOf(this.network, id);
    if (this.attribution.isAnchor(vertex)) return vertex;
    throw new InputError(`"${id}" is not among these anchors.`);
  }

  private leaveChanceOf(anchor: Vertex): number | null {
    const { uncertainty } = this.attribution.problem.campaign;
    if (!uncertainty || !assumesLeaving(this.named.plan)) return null;
    return chanceFor(uncertainty.leaveChances, anchor);
  }

  /** With the coreness that a follower rises from, and else with today's. */
  private member(vertex: Vertex): Member {
    const { attribution, named } = this;
    const { coreness } = attribution.isFollower(vertex) ? attribution.problem : named;
    return memberOf(this.network, coreness, vertex);
  }

  private followerRow(follower: Vertex): FollowerRow {
    return {
      ...this.member(follower),
      corenessAfter: this.attribution.corenessAfter[follower],
      dependencies: this.attribution.anchorsOf(follower).length,
    };
  }

  private inRole(vertex: Vertex, role: Role): NeighborhoodVertex {
    const { attribution } = this;
    const corenessAfter = attribution.isAnchor(vertex) ? null : attribution.corenessAfter[vertex];
    return { ...this.member(vertex), role, corenessAfter };
  }
}

/** A to Z, then AA, as the columns of a spreadsheet. */
function groupName(index: number | undefined): string | null {
  if (index === undefined) return null;
  const letter = String.fromCharCode('A'.charCodeAt(0) + (index % 26));
  return index < 26 ? letter : `${groupName(Math.floor(index / 26) - 1)}${letter}`;
}

/** A picture names no more of a wave than this, and the table of followers has the rest. */
const MOST_NAMED = 60;
/** Of a long chain, the first link is named, and this many after it and at its end. */
const CHAIN_END = 3;

export class DominoView {
  private readonly waves: Waves;

  constructor(
    private readonly network: Network,
    private readonly attribution: Attribution,
    private readonly anchor: Vertex,
    private readonly told: Pick<Dominoes, 'anchor' | 'leaveChance'>,
  ) {
    this.waves = new Waves(attribution, anchor);
  }

  overview(): Dominoes {
    const { waves, attribution } = this;
    const counts = waves.members.map((wave) => {
      const followers = wave.filter((vertex) => waves.fallsBack(vertex)).length;
      return { followers, slipping: wave.length - followers };
    });
    const followers = waves.members.flat().filter((vertex) => waves.fallsBack(vertex));
    return {
      ...this.told,
      core: attribution.problem.campaign.core,
      followers: followers.length,
      sharedFollowers: followers.filter((v) => attribution.anchorsOf(v).length > 1).length,
      waves: counts.slice(0, counts.findLastIndex((wave) => wave.followers > 0) + 1),
      first: followers.length > 0 ? this.within(1, 1).rows : [],
      partners: this.partnersOf(followers),
    };
  }

  /** Wave by wave, and in each those who fall back first. */
  within(from: number, to: number, most = MOST_NAMED): Page<Domino> {
    const { waves } = this;
    const members = waves.members
      .slice(from - 1, to)
      .flatMap((wave) => wave.toSorted((a, b) => +waves.fallsBack(b) - +waves.fallsBack(a)));
    return {
      total: members.length,
      rows: members.slice(0, most).map((vertex) => this.domino(vertex)),
    };
  }

  chainTo(follower: Vertex, end = CHAIN_END): Domino[] {
    return this.waves
      .chainTo(follower)
      .filter((_, index, { length }) => index <= end || index >= length - end)
      .map((link) => this.domino(link));
  }

  /** `followers` are in the order in which they fall. */
  private partnersOf(followers: readonly Vertex[]): JoiningPartner[] {
    const partners = new Map<Vertex, JoiningPartner>();
    for (const follower of followers) {
      for (const other of this.attribution.anchorsOf(follower)) {
        if (other === this.anchor) continue;
        const partner = partners.get(other) ?? {
          ...this.member(other),
          shared: 0,
          joinsAt: { id: idOf(this.network.ids, follower), wave: this.waves.waveOf(follower) },
        };
        partner.shared++;
        partners.set(other, partner);
      }
    }
    return [...partners.values()].sort((a, b) => b.shared - a.shared);
  }

  private domino(vertex: Vertex): Domino {
    const { attribution, waves } = this;
    return {
      ...this.member(vertex),
      wave: waves.waveOf(vertex),
      has: attribution.holdersOf(vertex).length,
      needs: attribution.needOf(vertex),
      fallsBack: waves.fallsBack(vertex),
    };
  }

  private member(vertex: Vertex): Member {
    return memberOf(this.network, this.attribution.problem.coreness, vertex);
  }
}
