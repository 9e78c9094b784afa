/**
 * Who falls when anchors drop out of a list, for questions that are asked thousands of times and
 * taken back. Dropping one anchor lowers any other vertex by at most 1, and never below its original
 * coreness, so a cascade visits followers only. A journal undoes it without a search.
 */
import type { Graph, Vertex } from '../../../src-shared/graph';
import { ANCHORED } from '../peel';

export class Dropouts {
  /** Under the anchors that have not dropped out. */
  private readonly coreness: Int32Array;
  /** For each follower, how many neighbors have at least its coreness. */
  private readonly holders: Int32Array;
  /** Triples of a vertex and the coreness and holders that it had before a change. */
  private readonly journal: number[] = [];

  constructor(
    private readonly graph: Graph,
    private readonly before: Int32Array,
    after: Int32Array,
  ) {
    this.coreness = after.slice();
    this.holders = new Int32Array(graph.vertexCount);
    for (let v = 0; v < graph.vertexCount; v++) {
      if (this.isFollower(v)) this.holders[v] = this.countHolders(v, after[v]);
    }
  }

  /** Whether it counts toward the gain, as an anchor or as a follower. */
  isRaised(vertex: Vertex): boolean {
    return this.coreness[vertex] > this.before[vertex];
  }

  isFollower(vertex: Vertex): boolean {
    return this.isRaised(vertex) && this.coreness[vertex] !== ANCHORED;
  }

  /** Returns all whose coreness fell, the anchor first. Some of them may still be followers. */
  drop(anchor: Vertex): Vertex[] {
    const fallen = [anchor];
    this.lower(anchor, this.corenessUnanchored(anchor), fallen);
    for (let i = 1; i < fallen.length; i++) {
      this.lower(fallen[i], this.coreness[fallen[i]] - 1, fallen);
    }
    return fallen;
  }

  /** The present state, for `rewind`. */
  mark(): number {
    return this.journal.length;
  }

  rewind(mark: number): void {
    const { journal, coreness, holders } = this;
    for (let i = journal.length - 3; i >= mark; i -= 3) {
      coreness[journal[i]] = journal[i + 1];
      holders[journal[i]] = journal[i + 2];
    }
    journal.length = mark;
  }

  /** Queues each neighbor at the moment that it has too few holders, which happens once. */
  private lower(vertex: Vertex, to: number, queue: Vertex[]): void {
    const { journal, coreness, holders, before } = this;
    const { offsets, neighbors } = this.graph;
    const from = coreness[vertex];
    journal.push(vertex, from, holders[vertex]);
    coreness[vertex] = to;
    let ownHolders = 0;
    for (let e = offsets[vertex], end = offsets[vertex + 1]; e < end; e++) {
      const u = neighbors[e];
      const level = coreness[u];
      if (level >= to) ownHolders++;
      if (level <= to || level > from || level === ANCHORED || level === before[u]) continue;
      journal.push(u, level, holders[u]);
      if (holders[u]-- === level) queue.push(u);
    }
    holders[vertex] = ownHolders;
  }

  /** The largest k for which k neighbors are in the k-core: that core stands without the anchoring. */
  private corenessUnanchored(anchor: Vertex): number {
    let k = this.before[anchor];
    while (this.countHolders(anchor, k + 1) > k) k++;
    return k;
  }

  private countHolders(vertex: Vertex, level: number): number {
    const { offsets, neighbors } = this.graph;
    let count = 0;
    for (let e = offsets[vertex], end = offsets[vertex + 1]; e < end; e++) {
      if (this.coreness[neighbors[e]] >= level) count++;
    }
    return count;
  }
}
