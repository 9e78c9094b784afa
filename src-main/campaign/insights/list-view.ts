/** The tables, the picture and the explanations of one list of anchors, in members' terms. */
import type { Member, Page } from '../../../src-shared/api/common';
import type {
  AnchorRow,
  Benefit,
  FollowerExplanation,
  FollowerRow,
  Neighborhood,
  NeighborhoodVertex,
  Role,
} from '../../../src-shared/api/insights';
import { InputError } from '../../../src-shared/errors';
import type { Vertex } from '../../../src-shared/graph';
import type { Network } from '../../../src-shared/network';
import { idOf } from '../../../src-shared/vertex-ids';
import type { Attribution } from '../../engine/analysis/attribution';
import { Partners } from '../../engine/analysis/partners';
import { choosePicture } from '../../engine/analysis/picture';
import { Surroundings } from '../../engine/analysis/surroundings';
import { memberOf, vertexOf } from '../members/member';
import { searchMembers, type Query } from '../members/member-search';
import type { NamedProblem } from '../problem/named-problem';
import { benefitReport } from './benefit';
import { DominoView } from './dominoes';

const HOLDERS_LISTED = 200;

export class ListView {
  readonly network: Network;

  constructor(
    private readonly named: Pick<NamedProblem, 'network' | 'plan'>,
    private readonly attribution: Attribution,
  ) {
    this.network = named.network;
  }

  benefit(column: string | null): Benefit {
    return benefitReport(this.named, this.attribution, column);
  }

  /** `curve` is the gain after each anchor. */
  anchors(curve: readonly number[], newAnchors: ReadonlySet<Vertex> = new Set()): AnchorRow[] {
    const { attribution, network } = this;
    const partners = new Partners(attribution);
    const groups = partners.groups();
    return attribution.anchors.map((anchor, index) => ({
      ...this.member(anchor),
      rank: index + 1,
      cost: attribution.problem.campaign.costs?.[anchor] ?? 1,
      gainAdded: attribution.difference(curve[index], curve[index - 1] ?? 0),
      runningGain: curve[index],
      gainLost: attribution.gainLost(anchor),
      partners: partners.closestOf(anchor).map((partner) => idOf(network.ids, partner)),
      group: groupName(groups.get(anchor)),
      isNew: newAnchors.has(anchor),
    }));
  }

  dominoes(anchorId: string): DominoView {
    return new DominoView(this.network, this.attribution, this.anchor(anchorId));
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
    const { vertices, edges, hiddenEdges, groups } = choosePicture(surroundings, expand, revealed);
    const id = (vertex: Vertex): string => idOf(network.ids, vertex);
    return {
      anchor: anchorId,
      vertices: vertices.map((v) => this.inRole(v, surroundings.roleOf(v))),
      edges: edges.map(([holder, held]) => [id(holder), id(held)]),
      hiddenEdges,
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

  private member(vertex: Vertex): Member {
    return memberOf(this.network, this.attribution.problem.coreness, vertex);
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
