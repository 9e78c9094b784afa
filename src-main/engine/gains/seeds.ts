import type { Vertex } from '../../../src-shared/graph';
import type { AnchoredCores } from '../cores/anchored-cores';
import type { Node } from '../cores/explorer';
import { HIGHEST_ROUGH } from '../cores/peel';

/** For each node, the peers that are peeled after it, in that order. */
export interface LaterPeers {
  /** They are `peers[start[node]]` up to `peers[endOf(node)]`. */
  readonly start: Int32Array;
  readonly peers: Int32Array;
  endOf(node: Node): number;
}

const UNKNOWN = -1;

/**
 * A vertex's seeds, which are no more than its coreness however many neighbors it has. They are found
 * when first asked for after a change, and take no room: the later peers are moved to the front of its
 * row of peers, and the neighbors in higher shells are listed in the unused end of that row.
 */
export class Seeds implements LaterPeers {
  readonly start: Int32Array;
  readonly peers: Int32Array;
  private readonly laterEnd: Int32Array;
  private readonly higherStart: Int32Array;

  constructor(private readonly cores: AnchoredCores) {
    this.start = cores.peerStart;
    this.peers = cores.peers;
    this.laterEnd = new Int32Array(cores.graph.vertexCount).fill(UNKNOWN);
    this.higherStart = new Int32Array(cores.graph.vertexCount).fill(UNKNOWN);
  }

  endOf(vertex: Vertex): number {
    const end = this.laterEnd[vertex];
    return end === UNKNOWN ? this.sortLaterPeers(vertex) : end;
  }

  /** They go on up to the start of the next vertex's row. */
  higherStartOf(vertex: Vertex): number {
    const start = this.higherStart[vertex];
    return start === UNKNOWN ? this.listHigherNeighbors(vertex) : start;
  }

  /** The vertex has changed place in the peel order, or a neighbor may have come to, left or passed its shell. */
  forget(vertex: Vertex): void {
    this.laterEnd[vertex] = this.higherStart[vertex] = UNKNOWN;
  }

  /** By insertion, since they are few. */
  private sortLaterPeers(vertex: Vertex): number {
    const { peers } = this;
    const { rank } = this.cores.order;
    const start = this.start[vertex];
    let end = start;
    for (let e = start, last = this.cores.peerEnd[vertex]; e < last; e++) {
      const peer = peers[e];
      const peerRank = rank[peer];
      if (peerRank < rank[vertex]) continue;
      peers[e] = peers[end];
      let slot = end++;
      for (; slot > start && rank[peers[slot - 1]] > peerRank; slot--)
        peers[slot] = peers[slot - 1];
      peers[slot] = peer;
    }
    return (this.laterEnd[vertex] = end);
  }

  private listHigherNeighbors(vertex: Vertex): number {
    const { peers } = this;
    const { graph, coreness, roughCoreness, peerEnd } = this.cores;
    const { offsets, neighbors } = graph;
    const level = coreness[vertex];
    const levels = level < HIGHEST_ROUGH ? roughCoreness : coreness;
    const first = peerEnd[vertex];
    const end = offsets[vertex + 1];
    let start = end;
    // Without a branch on the coreness, which the CPU could not predict.
    for (let e = offsets[vertex]; e < end && start > first; e++) {
      peers[start - 1] = neighbors[e];
      start -= +(levels[neighbors[e]] > level);
    }
    return (this.higherStart[vertex] = start);
  }
}
