/**
 * Any valid peel order gives the same gains, but not as quickly. A cascade that is going to fail runs on
 * until it meets a node that lacks two supporters or more. So a good order takes those nodes first, and a
 * tight one only when no other can go: the peers that it leaves short then stand right behind it.
 *
 * The repairs after each change of anchors keep an order valid, and slowly make it many times slower.
 */
import { UNPLACED, UNRANKED } from '../basics/order-list';
import { EFFORT_PER_YIELD, type Work } from '../basics/work';
import { TIGHT, type Node, type Shells } from './explorer';

/** `nodes` have no peer in the order but each other. They are put right before `successor`. */
export function* reorder(shells: Shells, nodes: Int32Array, successor: number): Work {
  const reordering = new Reordering(shells, nodes);
  while (reordering.count()) yield;
  const place = shells.order.rearrange(nodes, successor);
  while (reordering.peel(place)) yield;
}

/** Of a node in the order: its margin while all its peers are still there. */
export function marginIfFirst(shells: Shells, node: Node): number {
  const { peerStart, peerEnd, peers, margin } = shells;
  const { rank } = shells.order;
  let earlier = 0;
  for (let e = peerStart[node], end = peerEnd[node], own = rank[node]; e < end; e++)
    earlier += +(rank[peers[e]] < own) & +(rank[peers[e]] !== UNRANKED);
  return margin[node] + earlier;
}

class Reordering {
  private counted = 0;
  /** Two queues of the nodes that can go. One that was tight and no longer is stands in both. */
  private readonly tight: Int32Array;
  private readonly loose: Int32Array;
  private tightCount = 0;
  private looseCount = 0;
  private nextTight = 0;
  private nextLoose = 0;

  constructor(
    private readonly shells: Shells,
    private readonly nodes: Int32Array,
  ) {
    this.tight = new Int32Array(nodes.length);
    this.loose = new Int32Array(nodes.length);
  }

  /** Gives each node the margin that it would have if it went first. False once all have it. */
  count(): boolean {
    const { nodes } = this;
    const { peerStart, peerEnd, margin } = this.shells;
    for (let effort = 0; this.counted < nodes.length; this.counted++) {
      if (effort > EFFORT_PER_YIELD) return true;
      const node = nodes[this.counted];
      margin[node] = marginIfFirst(this.shells, node);
      if (margin[node] <= TIGHT) this.enqueue(node);
      effort += 1 + peerEnd[node] - peerStart[node];
    }
    return false;
  }

  /** False once all are placed. */
  peel(place: (node: Node) => void): boolean {
    const { tight, loose } = this;
    const { peerStart, peerEnd, peers, margin } = this.shells;
    const { rank } = this.shells.order;
    for (let effort = 0; effort < EFFORT_PER_YIELD;) {
      const isLoose = this.nextLoose < this.looseCount;
      if (!isLoose && this.nextTight === this.tightCount) return false;
      const node = isLoose ? loose[this.nextLoose++] : tight[this.nextTight++];
      if (rank[node] !== UNPLACED) continue;
      place(node);
      for (let e = peerStart[node], end = peerEnd[node]; e < end; e++) {
        if (rank[peers[e]] !== UNPLACED) continue;
        const left = --margin[peers[e]];
        if (left === TIGHT || left === TIGHT - 1) this.enqueue(peers[e]);
      }
      effort += 1 + peerEnd[node] - peerStart[node];
    }
    return true;
  }

  private enqueue(node: Node): void {
    if (this.shells.margin[node] === TIGHT) this.tight[this.tightCount++] = node;
    else this.loose[this.looseCount++] = node;
  }
}
