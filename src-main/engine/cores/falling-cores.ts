/**
 * Corenesses while anchors are freed one after another, and never added. That takes no peel order: a
 * vertex falls when it has too few neighbors at its level, to the highest level that they still hold.
 * Levels stop just above the graph's highest coreness, since a gain cannot depend on any above that.
 *
 * It serves Shapley samples, in which every vertex is an anchor. `Dropouts` then has to copy the whole
 * graph and takes a fifth longer or more; `AnchoredCores` takes eight times as long.
 */
import type { Vertex } from '../../../src-shared/graph';
import { inRanges, type Work } from '../basics/work';
import type { ScaledProblem } from '../problem/problem';
import { ANCHORED, highestOf, peeling } from './peel';

export class FallingCores {
  /** The neighbors at a vertex's level or above, less that level. Only an anchor stays below 0. */
  private readonly spare: Int32Array;
  private readonly isAnchor: Uint8Array;
  /** Scratch space: the vertices that have to fall, and one vertex's neighbors by level. */
  private readonly falling: Int32Array;
  private readonly atLevel: Int32Array;

  static *build(problem: ScaledProblem, anchors: Iterable<Vertex>): Work<FallingCores> {
    const cores = new FallingCores(problem, (yield* peeling(problem.graph, anchors)).coreness);
    yield* inRanges(problem.graph.offsets, (start, end) => cores.countSpare(start, end));
    return cores;
  }

  private constructor(
    private readonly problem: ScaledProblem,
    private readonly level: Int32Array,
  ) {
    const { vertexCount } = problem.graph;
    const top = 1 + highestOf(problem.coreness);
    this.spare = new Int32Array(vertexCount);
    this.isAnchor = new Uint8Array(vertexCount);
    this.falling = new Int32Array(vertexCount);
    this.atLevel = new Int32Array(top + 1);
    for (let v = 0; v < vertexCount; v++) {
      this.isAnchor[v] = +(level[v] === ANCHORED);
      level[v] = Math.min(level[v], top);
    }
  }

  /** Returns how many vertices are back at their original coreness because of it. */
  free(anchor: Vertex): number {
    const { level, spare, isAnchor, falling } = this;
    const { coreness } = this.problem;
    const { offsets, neighbors } = this.problem.graph;
    isAnchor[anchor] = 0;
    falling[0] = anchor;
    let lost = 0;
    for (let count = +(spare[anchor] < 0); count > 0;) {
      const vertex = falling[--count];
      const from = level[vertex];
      const to = this.lower(vertex);
      lost += +(to === coreness[vertex]);
      for (let e = offsets[vertex], end = offsets[vertex + 1]; e < end; e++) {
        const neighbor = neighbors[e];
        if (level[neighbor] <= to || level[neighbor] > from) continue;
        if (--spare[neighbor] === -1 && !isAnchor[neighbor]) falling[count++] = neighbor;
      }
    }
    return lost;
  }

  private countSpare(start: Vertex, end: Vertex): void {
    const { level } = this;
    const { offsets, neighbors } = this.problem.graph;
    for (let v = start; v < end; v++) {
      let spare = -level[v];
      for (let e = offsets[v], last = offsets[v + 1]; e < last; e++)
        spare += +(level[neighbors[e]] >= level[v]);
      this.spare[v] = spare;
    }
  }

  /** Returns the vertex's new level. */
  private lower(vertex: Vertex): number {
    const { level, atLevel } = this;
    const { offsets, neighbors } = this.problem.graph;
    let to = Math.min(level[vertex] - 1, offsets[vertex + 1] - offsets[vertex]);
    for (let k = 0; k <= to; k++) atLevel[k] = 0;
    for (let e = offsets[vertex], end = offsets[vertex + 1]; e < end; e++)
      atLevel[Math.min(to, level[neighbors[e]])]++;
    let held = atLevel[to];
    while (held < to) held += atLevel[--to];
    this.spare[vertex] = held - to;
    return (level[vertex] = to);
  }
}
