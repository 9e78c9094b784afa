import { Explorer, type Node, type Shells } from '../explorer';
import { OrderList, UNRANKED } from '../order-list';
import type { Candidate, Kernel } from './kernel';

/** A set of anchors in a kernel, with the nodes that stay. Those that go are kept in a peel order. */
export class KernelState implements Shells {
  readonly peerStart: Int32Array;
  readonly peerEnd: Int32Array;
  readonly peers: Int32Array;
  /** Zero or more for a node that stays: the support that it can spare. */
  readonly margin: Int32Array;
  readonly order: OrderList;
  /** Holds the exploration behind the last `gainOf` or `add`. */
  readonly explorer: Explorer;
  readonly anchors: Candidate[] = [];
  gain = 0;
  /** The nodes that went at the last `remove`. */
  readonly fallen: Int32Array;
  fallenCount = 0;

  /** Each candidate's place in `anchors`, or -1. */
  private readonly place: Int32Array;
  /** How many of the fallen have withdrawn their support, and their value. */
  private settledCount = 0;
  private fallenValue = 0;

  constructor(
    readonly kernel: Kernel,
    anchors: readonly Candidate[],
  ) {
    const { need, value, peers, pool } = kernel;
    this.peerStart = peers.offsets;
    this.peerEnd = peers.offsets.subarray(1);
    this.peers = peers.targets;
    this.margin = need.map((needed, node) => this.peerEnd[node] - this.peerStart[node] - needed);
    this.order = new OrderList(need.length);
    this.explorer = new Explorer(this);
    this.fallen = new Int32Array(need.length);
    this.place = new Int32Array(pool.length).fill(-1);
    for (const anchor of anchors) this.enlist(anchor);
    this.margin.forEach((margin, node) => {
      if (margin < 0) this.fallen[this.fallenCount++] = node;
    });
    this.cascade(Infinity);
    this.gain = value.reduce((sum, nodeValue) => sum + nodeValue, 0) - this.fallenValue;
  }

  has(candidate: Candidate): boolean {
    return this.place[candidate] >= 0;
  }

  gainOf(candidate: Candidate): number {
    const { explorer, margin } = this;
    const { arcs, strength, value } = this.kernel;
    const { offsets, targets } = arcs;
    explorer.reset();
    for (let e = offsets[candidate], end = offsets[candidate + 1]; e < end; e++) {
      if (margin[targets[e]] < 0) explorer.boost(targets[e], strength[e]);
    }
    explorer.run();
    let gain = 0;
    for (let i = 0; i < explorer.keptCount; i++) gain += value[explorer.kept[i]];
    return gain;
  }

  add(candidate: Candidate): void {
    const { explorer, margin, peerStart, peerEnd, peers } = this;
    const { arcs, strength } = this.kernel;
    this.gain += this.gainOf(candidate);
    // The explorer knows only of the nodes that went; those that stayed gain support too.
    for (let e = arcs.offsets[candidate]; e < arcs.offsets[candidate + 1]; e++) {
      if (margin[arcs.targets[e]] >= 0) margin[arcs.targets[e]] += strength[e];
    }
    for (let i = 0; i < explorer.keptCount; i++) {
      const node = explorer.kept[i];
      for (let e = peerStart[node], end = peerEnd[node]; e < end; e++) {
        if (margin[peers[e]] >= 0) margin[peers[e]]++;
      }
    }
    explorer.commit();
    this.place[candidate] = this.anchors.push(candidate) - 1;
  }

  /** Removes the anchor, unless that loses more than `limit`. */
  remove(anchor: Candidate, limit = Infinity): boolean {
    const { margin, fallen, anchors, place } = this;
    const { arcs, strength } = this.kernel;
    const { offsets, targets } = arcs;
    const last = anchors[anchors.length - 1];
    anchors[place[anchor]] = last;
    place[last] = place[anchor];
    place[anchor] = -1;
    anchors.pop();

    let count = 0;
    for (let e = offsets[anchor], end = offsets[anchor + 1]; e < end; e++) {
      const node = targets[e];
      const before = margin[node];
      margin[node] = before - strength[e];
      if (before >= 0 && before < strength[e]) fallen[count++] = node;
    }
    this.fallenCount = count;
    this.cascade(limit);
    const loss = this.fallenValue;
    this.gain -= loss;
    if (loss > limit) this.restore(anchor);
    return loss <= limit;
  }

  /** Undoes `remove(anchor)`, which must be the last change. Cheaper than `add`. */
  restore(anchor: Candidate): void {
    const { margin, fallen, peerStart, peerEnd, peers, order } = this;
    const { rank } = order;
    for (let i = this.settledCount - 1; i >= 0; i--) {
      const node = fallen[i];
      for (let e = peerStart[node], end = peerEnd[node]; e < end; e++) {
        margin[peers[e]] += +(rank[peers[e]] === UNRANKED);
      }
      order.remove(node);
    }
    this.gain += this.fallenValue;
    this.enlist(anchor);
  }

  lossOf(anchor: Candidate): number {
    this.remove(anchor);
    this.restore(anchor);
    return this.fallenValue;
  }

  private enlist(anchor: Candidate): void {
    const { margin } = this;
    const { arcs, strength } = this.kernel;
    const { offsets, targets } = arcs;
    for (let e = offsets[anchor], end = offsets[anchor + 1]; e < end; e++) margin[targets[e]] += strength[e];
    this.place[anchor] = this.anchors.push(anchor) - 1;
  }

  /** Peels from the fallen nodes on, and gives up once more than `limit` is lost. */
  private cascade(limit: number): void {
    const { margin, fallen, peerStart, peerEnd, peers, order } = this;
    const { value } = this.kernel;
    const { rank } = order;
    let head = 0;
    let tail = this.fallenCount;
    let lost = 0;
    for (let i = 0; i < tail; i++) lost += value[fallen[i]];
    while (head < tail && lost <= limit) {
      const node: Node = fallen[head++];
      order.append(node);
      for (let e = peerStart[node], end = peerEnd[node]; e < end; e++) {
        const peer = peers[e];
        const stays = +(rank[peer] === UNRANKED);
        margin[peer] -= stays;
        if (margin[peer] === -stays && stays) {
          fallen[tail++] = peer;
          lost += value[peer];
        }
      }
    }
    this.settledCount = head;
    this.fallenCount = tail;
    this.fallenValue = lost;
  }
}
