/**
 * Finds the gains that a change of anchors can have touched. An exploration only travels forward in
 * the peel order and only through vertices that it keeps, so going backwards from the change through
 * the vertices that some exploration kept meets every seed whose outcome may differ.
 */
import { neighborsOf, type Vertex } from '../../../src-shared/graph';
import { VertexSet } from '../basics/vertex-set';
import type { AnchoredCores } from '../cores/anchored-cores';
import { TIGHT } from '../cores/explorer';
import { ANCHORED } from '../cores/peel';
import type { GainCache } from './gain-cache';

export class ChangeSpreader {
  /** As they were before the change. */
  private readonly coreness: Int32Array;
  private readonly margin: Int32Array;
  private readonly affected: VertexSet;

  constructor(
    private readonly cores: AnchoredCores,
    private readonly cache: GainCache,
  ) {
    this.coreness = cores.coreness.slice();
    this.margin = cores.margin.slice();
    this.affected = new VertexSet(cores.graph.vertexCount);
  }

  /** `moved` holds every vertex that has changed place in the peel order, the anchor too. */
  spreadFrom(moved: readonly Vertex[]): void {
    const { cores, cache, affected } = this;
    const { peerStart, peerEnd, peers } = cores;
    const { rank } = cores.order;
    const formerBands = moved.map((vertex) => cache.bandOf(vertex));
    cache.refreshMoved(moved);
    moved.forEach((vertex, i) => {
      this.tellNeighbors(vertex, formerBands[i]);
    });

    for (let i = 0; i < affected.size; i++) {
      const vertex = affected.at(i);
      for (let e = peerStart[vertex]; e < peerEnd[vertex]; e++) {
        const peer = peers[e];
        if (cache.footprints.wasKept(peer) && rank[peer] < rank[vertex]) this.affected.add(peer);
      }
    }
    const all = affected.drain();
    for (const vertex of all) {
      cache.footprints.forget(vertex);
      cache.refresh(vertex);
    }
    for (const vertex of all) {
      const isOrWasTight = cores.margin[vertex] === TIGHT || this.margin[vertex] === TIGHT;
      if (isOrWasTight && cores.coreness[vertex] !== ANCHORED) cache.seedChanged(vertex);
      this.coreness[vertex] = cores.coreness[vertex];
      this.margin[vertex] = cores.margin[vertex];
    }
  }

  private tellNeighbors(vertex: Vertex, formerBand: number): void {
    const { cores, cache, coreness, margin } = this;
    const { rank } = cores.order;
    const band = cache.bandOf(vertex);
    this.affected.add(vertex);
    for (const neighbor of neighborsOf(cores.graph, vertex)) {
      if (cores.coreness[neighbor] === ANCHORED) continue;
      if (margin[neighbor] !== cores.margin[neighbor]) {
        const higher = Math.max(margin[neighbor], cores.margin[neighbor]);
        if (cache.footprints.wouldKeep(neighbor, higher)) this.affected.add(neighbor);
        else margin[neighbor] = cores.margin[neighbor];
      } else if (coreness[neighbor] === coreness[vertex] && cache.footprints.wasKept(neighbor)) {
        this.affected.add(neighbor);
      }
      if (coreness[neighbor] <= coreness[vertex] && coreness[vertex] !== ANCHORED)
        cache.seedLeft(neighbor, formerBand);
      if (rank[neighbor] < rank[vertex]) cache.seedArrived(neighbor, band);
    }
  }
}
