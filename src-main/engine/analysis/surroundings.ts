/**
 * All that could be drawn around one anchor, as a tree. From the anchor it runs, breadth first,
 * along the ties by which its support reaches its followers. Whoever else holds one of those
 * followers hangs on the nearest that it holds.
 */
import { neighborsOf, type Vertex } from '../../../src-shared/graph';
import type { Role } from '../../../src-shared/api/insights';
import type { Attribution } from './attribution';

const ABSENT = -1;

export class Surroundings {
  /** The anchor first, and every vertex after its parent. */
  readonly vertices: Vertex[];
  /** The anchor's followers, nearest first. */
  readonly followers: Vertex[];
  /** The other anchors and the supporters that hold a follower, each with how many it holds. */
  readonly helpers = new Map<Vertex, number>();
  private readonly parents: Int32Array;
  /** Who falls without the anchor, and whether all the way back to their original coreness. */
  private readonly fallsBack: Map<Vertex, boolean>;

  constructor(
    readonly attribution: Attribution,
    readonly anchor: Vertex,
  ) {
    const { dropouts, setting } = attribution;
    const mark = dropouts.mark();
    const [, ...fallen] = dropouts.drop(anchor);
    this.fallsBack = new Map(fallen.map((v) => [v, !dropouts.isFollower(v)]));
    dropouts.rewind(mark);

    this.vertices = [anchor];
    this.parents = new Int32Array(setting.graph.vertexCount).fill(ABSENT);
    this.parents[anchor] = anchor;
    this.spreadFromAnchor();
    this.followers = this.vertices.filter((v) => this.fallsBack.get(v));
    this.gatherHelpers();
  }

  parentOf(vertex: Vertex): Vertex {
    return this.parents[vertex];
  }

  /** One who falls, but stays above their original coreness by other anchors, is a supporter. */
  roleOf(vertex: Vertex): Role {
    if (vertex === this.anchor) return 'anchor';
    if (this.attribution.isAnchor(vertex)) return 'other-anchor';
    return this.fallsBack.get(vertex) ? 'follower' : 'supporter';
  }

  /** Whether the vertex owes some of its coreness to the anchor. */
  leansOnAnchor(vertex: Vertex): boolean {
    return this.fallsBack.has(vertex);
  }

  private spreadFromAnchor(): void {
    const { corenessAfter, setting } = this.attribution;
    for (const holder of this.vertices) {
      const held = neighborsOf(setting.graph, holder).filter(
        (v) => this.leansOnAnchor(v) && corenessAfter[holder] >= corenessAfter[v],
      );
      for (const vertex of held.sort()) this.attach(vertex, holder);
    }
  }

  private gatherHelpers(): void {
    for (const follower of this.followers) {
      for (const holder of this.attribution.holdersOf(follower).sort()) {
        if (holder === this.anchor || this.fallsBack.get(holder)) continue;
        this.attach(holder, follower);
        this.helpers.set(holder, (this.helpers.get(holder) ?? 0) + 1);
      }
    }
  }

  private attach(vertex: Vertex, parent: Vertex): void {
    if (this.parents[vertex] !== ABSENT) return;
    this.parents[vertex] = parent;
    this.vertices.push(vertex);
  }
}
