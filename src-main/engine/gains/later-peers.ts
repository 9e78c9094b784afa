import type { Vertex } from '../../../src-shared/graph';
import type { AnchoredCores } from '../cores/anchored-cores';
import type { Node } from '../cores/explorer';

/** For each node, the peers that are peeled after it, in that order. */
export interface LaterPeers {
  /** They are `peers[start[node]]` up to `peers[endOf(node)]`. */
  readonly start: Int32Array;
  readonly peers: Int32Array;
  endOf(node: Node): number;
}

const UNSORTED = -1;

/** Moves a vertex's later peers to the front of its list when they are first asked for after a change. */
export class SortedPeers implements LaterPeers {
  readonly start: Int32Array;
  readonly peers: Int32Array;
  private readonly end: Int32Array;

  constructor(private readonly cores: AnchoredCores) {
    this.start = cores.peerStart;
    this.peers = cores.peers;
    this.end = new Int32Array(cores.graph.vertexCount).fill(UNSORTED);
  }

  endOf(vertex: Vertex): number {
    const end = this.end[vertex];
    return end === UNSORTED ? this.sort(vertex) : end;
  }

  /** The vertex or a neighbor has changed place in the peel order. */
  forget(vertex: Vertex): void {
    this.end[vertex] = UNSORTED;
  }

  /** By insertion, since no vertex has more later peers than its coreness. */
  private sort(vertex: Vertex): number {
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
    return (this.end[vertex] = end);
  }
}
