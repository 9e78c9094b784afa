import type { Vertex } from '../../../src-shared/graph';
import type { Random } from '../basics/random';
import type { Node } from '../cores/explorer';
import type { KernelState } from './kernel-state';

export const NOBODY = -1;

/** Draws before `any` gives up on a node whose peers nearly all stay. */
const MOST_DRAWS = 8;

/** Who can support a node as an anchor: by an arc to it, or by an own node that is its peer. */
export class Supporters {
  /** The candidate whose own node it is, or `NOBODY`. */
  private readonly owner: Int32Array;

  constructor(
    private readonly state: KernelState,
    candidates: Int32Array,
  ) {
    const { arcs, ownNodes, need } = state.kernel;
    this.owner = new Int32Array(need.length).fill(NOBODY);
    for (const vertex of candidates) {
      for (let i = 0; i < ownNodes[vertex]; i++)
        this.owner[arcs.targets[arcs.offsets[vertex] + i]] = vertex;
    }
  }

  /** One of those that `forEach` visits, or `NOBODY`. */
  any(node: Node, random: Random): Vertex {
    const { margin, kernel, peerStart, peerEnd, peers } = this.state;
    const { offsets, targets } = kernel.supporters;
    const byArc = offsets[node + 1] - offsets[node];
    const inAll = byArc + peerEnd[node] - peerStart[node];
    for (let draws = Math.min(inAll, MOST_DRAWS); draws > 0; draws--) {
      const lot = random.below(inAll);
      if (lot < byArc) return targets[offsets[node] + lot];
      const peer = peers[peerStart[node] + lot - byArc];
      if (margin[peer] < 0) return this.owner[peer];
    }
    return NOBODY;
  }

  /** Leaves out the owners of peers that stay, who give their support already. */
  forEach(node: Node, visit: (vertex: Vertex) => void): void {
    const { owner } = this;
    const { margin, kernel, peerStart, peerEnd, peers } = this.state;
    const { offsets, targets } = kernel.supporters;
    for (let e = offsets[node], end = offsets[node + 1]; e < end; e++) visit(targets[e]);
    for (let e = peerStart[node], end = peerEnd[node]; e < end; e++) {
      if (margin[peers[e]] < 0 && owner[peers[e]] !== NOBODY) visit(owner[peers[e]]);
    }
  }

  /** Adds to `anchors` those that support the node, apart from the kept ones. */
  collectAnchors(node: Node, anchors: Set<Vertex>): void {
    const { owner, state } = this;
    const { peerStart, peerEnd, peers } = state;
    const { offsets, targets } = state.kernel.supporters;
    for (let e = offsets[node], end = offsets[node + 1]; e < end; e++) {
      if (state.has(targets[e])) anchors.add(targets[e]);
    }
    for (let e = peerStart[node], end = peerEnd[node]; e < end; e++) {
      if (state.isAnchored(peers[e]) && owner[peers[e]] !== NOBODY) anchors.add(owner[peers[e]]);
    }
  }
}
