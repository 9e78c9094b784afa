/**
 * Finds the gains that a change of anchors can have touched. An exploration only travels forward in
 * the peel order and only through vertices that it keeps, so going backwards from the change through
 * the vertices that some exploration kept meets every seed whose outcome may differ. It need go no
 * further back from any vertex than the deepest exploration came to it.
 */
import { degreeOf, type Vertex } from '../../../src-shared/graph';
import { VertexSet } from '../basics/vertex-set';
import { Pace, type Work } from '../basics/work';
import type { AnchoredCores } from '../cores/anchored-cores';
import { TIGHT } from '../cores/explorer';
import { ANCHORED } from '../cores/peel';
import type { Selection } from '../cores/selection';
import { ANY_DEPTH } from './footprints';
import type { GainCache } from './gain-cache';

export class ChangeSpreader {
  private readonly cores: AnchoredCores;
  private readonly topShell: number;
  private readonly originalCoreness: Int32Array;
  /** As they were before the change. */
  private readonly coreness: Int32Array;
  private readonly margin: Int32Array;
  private readonly affected: VertexSet;
  /** The depth up to which the explorations that came to each vertex are in doubt. */
  private readonly doubt: Uint8Array;
  /** Vertices whose earlier peers have yet to hear of their doubt. */
  private readonly queue: Vertex[] = [];
  private readonly pace = new Pace();

  constructor(
    { cores, topShell, problem }: Selection,
    private readonly cache: GainCache,
  ) {
    this.cores = cores;
    this.topShell = topShell;
    this.originalCoreness = problem.coreness;
    this.coreness = cores.coreness.slice();
    this.margin = cores.margin.slice();
    this.doubt = new Uint8Array(cores.graph.vertexCount);
    this.affected = new VertexSet(cores.graph.vertexCount);
  }

  /**
   * `moved` holds every vertex that has changed place in the peel order, the anchors too. Seeds are
   * probed again at once, until the cache's effort is at `effortLimit`.
   */
  *spreadFrom(moved: Int32Array, effortLimit: number): Work {
    const { cores, cache, affected, doubt, queue, pace } = this;
    const formerBands = moved.map((vertex) => cache.bandOf(vertex));
    cache.refreshMoved(moved);
    yield* pace.each(moved, (vertex, i) => this.tellNeighbors(vertex, formerBands[i]));
    yield* pace.each(queue, (vertex) => this.tellEarlierPeers(vertex));
    queue.length = 0;
    const all = affected.drain();
    for (const vertex of all) {
      cache.footprints.forget(vertex, doubt[vertex]);
      doubt[vertex] = 0;
      cache.refresh(vertex);
    }
    yield* pace.each(all, (vertex) => {
      const { effort } = cache;
      const isOrWasTight = cores.margin[vertex] === TIGHT || this.margin[vertex] === TIGHT;
      if (isOrWasTight && cores.coreness[vertex] <= this.topShell)
        cache.seedChanged(vertex, effort < effortLimit);
      this.coreness[vertex] = cores.coreness[vertex];
      this.margin[vertex] = cores.margin[vertex];
      return degreeOf(cores.graph, vertex) + cache.effort - effort;
    });
  }

  /**
   * Returns its effort. A seed that is not tight counts only where an exploration comes to it, so its
   * candidates hear of it by the way back.
   */
  private tellNeighbors(vertex: Vertex, formerBand: number): number {
    const { cores, cache, coreness, margin, topShell } = this;
    const { offsets, neighbors } = cores.graph;
    const { rank } = cores.order;
    const band = cache.bandOf(vertex);
    const [from, to] = [coreness[vertex], cores.coreness[vertex]];
    // Between two looks it may have been as low as it is without anchors.
    const lowest = this.originalCoreness[vertex];
    const wasTightSeed = from <= topShell && margin[vertex] === TIGHT;
    this.putInDoubt(vertex, ANY_DEPTH);
    cache.later.forget(vertex);
    for (let e = offsets[vertex], end = offsets[vertex + 1]; e < end; e++) {
      const neighbor = neighbors[e];
      const level = cores.coreness[neighbor];
      if (level === ANCHORED) continue;
      if (level >= lowest && level <= Math.max(from, to)) cache.later.forget(neighbor);
      if (margin[neighbor] !== cores.margin[neighbor]) {
        const higher = Math.max(margin[neighbor], cores.margin[neighbor]);
        if (cache.footprints.wouldKeep(neighbor, higher)) this.putInDoubt(neighbor, ANY_DEPTH);
        else margin[neighbor] = cores.margin[neighbor];
      } else if (coreness[neighbor] === from) {
        this.putInDoubt(neighbor, cache.footprints.depthOf(neighbor));
      }
      if (wasTightSeed && coreness[neighbor] <= from) cache.seedLeft(neighbor, formerBand);
      if (to <= topShell && rank[neighbor] < rank[vertex]) cache.seedArrived(neighbor, band);
    }
    return degreeOf(cores.graph, vertex);
  }

  /** Returns its effort. */
  private tellEarlierPeers(vertex: Vertex): number {
    const { peerStart, peerEnd, peers, order } = this.cores;
    const { footprints } = this.cache;
    const before = this.doubt[vertex] === ANY_DEPTH ? ANY_DEPTH : this.doubt[vertex] - 1;
    if (before === 0) return 0;
    for (let e = peerStart[vertex], end = peerEnd[vertex]; e < end; e++) {
      const peer = peers[e];
      const depth = Math.min(before, footprints.depthOf(peer));
      if (depth > 0 && order.rank[peer] < order.rank[vertex]) this.putInDoubt(peer, depth);
    }
    return peerEnd[vertex] - peerStart[vertex];
  }

  private putInDoubt(vertex: Vertex, depth: number): void {
    if (depth <= this.doubt[vertex]) return;
    this.doubt[vertex] = depth;
    this.affected.add(vertex);
    this.queue.push(vertex);
  }
}
