import type { LookAhead, Node, Shells } from '../cores/explorer';

/** For each node, the peer that is peeled next after it. Found when first asked for after a change. */
export class NextPeers implements LookAhead {
  /** Side by side: the peer, and the version of the order for which it holds. */
  private readonly found: Int32Array;
  private version = 1;

  constructor(private readonly shells: Shells) {
    this.found = new Int32Array(2 * shells.margin.length);
  }

  /** The order has changed. */
  forget(): void {
    this.version++;
  }

  nextPeerOf(node: Node): Node {
    const { found, version } = this;
    if (found[2 * node + 1] !== version) {
      found[2 * node] = this.find(node);
      found[2 * node + 1] = version;
    }
    return found[2 * node];
  }

  private find(node: Node): Node {
    const { peerStart, peerEnd, peers } = this.shells;
    const { rank } = this.shells.order;
    const nodeRank = rank[node];
    let next = node;
    let nextRank = Infinity;
    for (let e = peerStart[node], end = peerEnd[node]; e < end; e++) {
      const peerRank = rank[peers[e]];
      if (peerRank < nodeRank || peerRank > nextRank) continue;
      next = peers[e];
      nextRank = peerRank;
    }
    return next;
  }
}
