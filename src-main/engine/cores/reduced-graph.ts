/**
 * The little of a graph that matters when anchors drop out of a list. Whichever do, each vertex stays
 * between its original coreness and its coreness under the whole list. So most neighbors hold a
 * raised vertex come what may, or never; only ties between vertices whose ranges overlap are kept.
 */
import { degreeOf, type Graph, type Vertex } from '../../../src-shared/graph';

export class ReducedGraph {
  /** The ties that can matter, laid out as in a `Graph`. Only raised vertices have any. */
  readonly offsets: Int32Array;
  readonly neighbors: Int32Array;
  /** The holders that a vertex has apart from those ties, at each level that it can rise to. */
  private readonly sure: Int32Array;
  /** Where a vertex's levels start in `sure`; the first is one above its original coreness. */
  private readonly sureStarts: Int32Array;

  constructor(
    private readonly graph: Graph,
    private readonly before: Int32Array,
    private readonly after: Int32Array,
  ) {
    const { vertexCount } = graph;
    const offsets = (this.offsets = new Int32Array(vertexCount + 1));
    const sureStarts = (this.sureStarts = new Int32Array(vertexCount + 1));
    for (let v = 0; v < vertexCount; v++) {
      offsets[v + 1] = offsets[v] + (after[v] > before[v] ? this.countTies(v) : 0);
      // A peel's floor can be above the degree.
      const rises = Math.max(0, Math.min(after[v], degreeOf(graph, v)) - before[v]);
      sureStarts[v + 1] = sureStarts[v] + rises;
    }
    this.neighbors = new Int32Array(offsets[vertexCount]);
    this.sure = new Int32Array(sureStarts[vertexCount]);
    for (let v = 0; v < vertexCount; v++) if (after[v] > before[v]) this.sortNeighbors(v);
  }

  /** The highest coreness that a vertex can have when it is no anchor. */
  ceilingOf(vertex: Vertex): number {
    return this.before[vertex] + this.sureStarts[vertex + 1] - this.sureStarts[vertex];
  }

  /** For a level above the vertex's original coreness, up to its ceiling. */
  sureHolders(vertex: Vertex, level: number): number {
    return this.sure[this.sureStarts[vertex] + level - this.before[vertex] - 1];
  }

  private overlap(v: Vertex, u: Vertex): boolean {
    const { before, after } = this;
    return Math.max(before[v], before[u]) < Math.min(after[v], after[u]);
  }

  private countTies(vertex: Vertex): number {
    const { offsets, neighbors } = this.graph;
    let count = 0;
    for (let e = offsets[vertex], end = offsets[vertex + 1]; e < end; e++) {
      if (this.overlap(vertex, neighbors[e])) count++;
    }
    return count;
  }

  /** Makes each neighbor a tie, or a sure holder up to its own original coreness. */
  private sortNeighbors(vertex: Vertex): void {
    const { offsets, neighbors } = this.graph;
    const { before, sure } = this;
    const first = this.sureStarts[vertex];
    const levels = this.sureStarts[vertex + 1] - first;
    let tie = this.offsets[vertex];
    for (let e = offsets[vertex], end = offsets[vertex + 1]; e < end; e++) {
      const u = neighbors[e];
      const levelsHeld = Math.min(levels, before[u] - before[vertex]);
      if (this.overlap(vertex, u)) this.neighbors[tie++] = u;
      else if (levelsHeld > 0) sure[first + levelsHeld - 1]++;
    }
    for (let i = first + levels - 2; i >= first; i--) sure[i] += sure[i + 1];
  }
}
