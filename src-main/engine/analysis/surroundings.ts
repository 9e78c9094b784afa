/**
 * All that could be drawn around one anchor, as a tree. From the anchor it runs, breadth first,
 * along the ties by which its support reaches its followers. Whoever else holds one of those
 * followers hangs on the nearest that it holds.
 */
import type { Role } from '../../../src-shared/api/insights';
import { neighborsOf, type Vertex } from '../../../src-shared/graph';
import type { Attribution } from './attribution';

const ABSENT = -1;

/** What becomes of a vertex without the anchor. One that slips stays above its original coreness. */
const FATE = { stays: 0, slips: 1, fallsBack: 2 } as const;

export class Surroundings {
  /** The anchor first, and every vertex after its parent. */
  readonly vertices: Vertex[];
  /** The anchor's followers, nearest first. */
  readonly followers: Vertex[];
  /** The other anchors and the supporters that hold a follower, nearest first. */
  readonly helpers: Vertex[] = [];
  /** For each helper, how many of the followers it holds. */
  readonly followersHeld: Int32Array;
  private readonly parents: Int32Array;
  private readonly fates: Uint8Array;

  constructor(
    readonly attribution: Attribution,
    readonly anchor: Vertex,
  ) {
    const { vertexCount } = attribution.problem.graph;
    this.fates = new Uint8Array(vertexCount);
    const { followers, slipping } = attribution.fallWithout(anchor);
    for (const v of followers) this.fates[v] = FATE.fallsBack;
    for (const v of slipping) this.fates[v] = FATE.slips;

    this.vertices = [anchor];
    this.followersHeld = new Int32Array(vertexCount);
    this.parents = new Int32Array(vertexCount).fill(ABSENT);
    this.parents[anchor] = anchor;
    this.spreadFromAnchor();
    this.followers = this.vertices.filter((v) => this.fates[v] === FATE.fallsBack);
    this.gatherHelpers();
  }

  parentOf(vertex: Vertex): Vertex {
    return this.parents[vertex];
  }

  /** One who only slips is not this anchor's follower, and so is a supporter. */
  roleOf(vertex: Vertex): Role {
    if (vertex === this.anchor) return 'anchor';
    if (this.attribution.isAnchor(vertex)) return 'other-anchor';
    return this.fates[vertex] === FATE.fallsBack ? 'follower' : 'supporter';
  }

  /** Whether the vertex owes some of its coreness to the anchor. */
  leansOnAnchor(vertex: Vertex): boolean {
    return this.fates[vertex] !== FATE.stays;
  }

  private spreadFromAnchor(): void {
    const { corenessAfter, problem } = this.attribution;
    for (const holder of this.vertices) {
      const held = neighborsOf(problem.graph, holder).filter(
        (v) => this.leansOnAnchor(v) && corenessAfter[holder] >= corenessAfter[v],
      );
      for (const vertex of held.sort()) this.attach(vertex, holder);
    }
  }

  private gatherHelpers(): void {
    for (const follower of this.followers) {
      for (const holder of this.attribution.holdersOf(follower).sort()) {
        if (holder === this.anchor || this.fates[holder] === FATE.fallsBack) continue;
        this.attach(holder, follower);
        if (this.followersHeld[holder]++ === 0) this.helpers.push(holder);
      }
    }
  }

  private attach(vertex: Vertex, parent: Vertex): void {
    if (this.parents[vertex] !== ABSENT) return;
    this.parents[vertex] = parent;
    this.vertices.push(vertex);
  }
}
