/** The tables, the picture and the explanations of one list of anchors, in members' terms. */
import type { Member, Page } from '../../../src-shared/api/common';
import type {
  AnchorRow,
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
import { choosePicture } from '../../engine/analysis/picture';
import { Surroundings } from '../../engine/analysis/surroundings';
import { searchMembers, type Query } from './member-search';
import { memberOf, vertexOf } from './members';

const HOLDERS_LISTED = 200;

export class ListView {
  constructor(
    readonly network: Network,
    readonly attribution: Attribution,
  ) {}

  /** `curve` is the gain after each anchor. */
  anchors(curve: readonly number[]): AnchorRow[] {
    const { attribution } = this;
    return attribution.anchors.map((anchor, index) => ({
      ...this.member(anchor),
      rank: index + 1,
      cost: attribution.problem.campaign.costs?.[anchor] ?? 1,
      gainAdded: attribution.difference(curve[index], curve[index - 1] ?? 0),
      runningGain: curve[index],
      gainLost: attribution.gainLost(anchor),
    }));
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
    const { followers } = surroundings;
    const id = (vertex: Vertex): string => idOf(network.ids, vertex);
    return {
      anchor: anchorId,
      followers: followers.length,
      sharedFollowers: followers.filter((v) => attribution.anchorsOf(v).length > 1).length,
      vertices: vertices.map((v) => this.inRole(v, surroundings.roleOf(v))),
      edges: edges.map(([holder, held]) => [id(holder), id(held)]),
      hiddenEdges,
      groups: groups.map((group) => ({ ...group, attachedTo: group.attachedTo.map(id) })),
    };
  }

  explain(followerId: string): FollowerExplanation {
    const { attribution } = this;
    const follower = vertexOf(this.network, followerId);
    if (!attribution.isFollower(follower)) {
      throw new InputError(`"${followerId}" is not a follower of these anchors.`);
    }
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
