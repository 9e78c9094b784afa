import type { Vertex } from '../../../src-shared/graph';
import { OrderList, UNRANKED } from '../basics/order-list';
import { finish, type Work } from '../basics/work';
import { Explorer, TIGHT, type Node, type Shells } from '../cores/explorer';
import { reorder } from '../cores/reordering';
import type { Kernel, KernelRows } from './kernel';
import { Components } from './components';

/** More than any node needs, and small enough to be added without overflow. */
const FULL_SUPPORT = 2 ** 29;

/** A larger kernel would take seconds, most of them for components that no move comes to. */
const MOST_NODES_TO_REORDER = 500_000;

/** A set of anchors in a kernel, with the nodes that stay. Those that go are kept in a peel order. */
export class KernelState<Rows extends KernelRows = Kernel> implements Shells {
  readonly peerStart: Int32Array;
  readonly peerEnd: Int32Array;
  readonly peers: Int32Array;
  /** Zero or more for a node that stays: the support that it can spare. */
  readonly margin: Int32Array;
  readonly order: OrderList;
  /** Without the fixed ones. */
  readonly anchors: Vertex[] = [];
  gain = 0;
  /** Nodes and arcs visited since `clear`: a measure of time that is the same on every machine. */
  effort = 0;
  /** The nodes that went at the last `remove`. */
  readonly fallen: Int32Array;
  fallenCount = 0;
  /** For each of those: the place there of the node whose fall it followed, or -1 if it went for the anchor. */
  readonly causes: Int32Array;

  /** Each vertex's place in `anchors`, or -1. */
  private readonly place: Int32Array;
  /** How many of the fallen have withdrawn their support, and the value of them all. */
  private settledCount = 0;
  private fallenValue = 0;
  /** The vertex whose exploration the explorer holds, if nothing has changed since; else -1. */
  private explored = -1;
  private exploredGain = 0;
  /** From the first `clear` on. A state that is never cleared lasts for too few moves to wear. */
  components: Components | null = null;
  private readonly cleared: { margin: Int32Array; order: OrderList; gain: number };

  /** The `fixed` anchors are there for good. */
  constructor(
    readonly kernel: Rows,
    fixed: readonly Vertex[],
    /** Holds the exploration behind the last `gainOf` or `add`, unless it is shared and has served another since. */
    readonly explorer = new Explorer(kernel.need.length),
  ) {
    const { need, value, peers, ownNodes } = kernel;
    const nodeCount = need.length;
    this.peerStart = peers.offsets;
    this.peerEnd = peers.offsets.subarray(1);
    this.peers = peers.targets;
    this.margin = new Int32Array(nodeCount);
    this.order = new OrderList(nodeCount);
    this.fallen = new Int32Array(nodeCount);
    this.causes = new Int32Array(nodeCount);
    this.place = new Int32Array(ownNodes.length).fill(-1);

    for (const anchor of fixed) this.support(anchor);
    for (let node = 0; node < nodeCount; node++) {
      this.gain += value[node];
      this.margin[node] += this.peerEnd[node] - this.peerStart[node] - need[node];
      if (this.margin[node] < 0) this.fallen[this.fallenCount++] = node;
    }
    this.cascade(Infinity);
    this.gain -= this.fallenValue;
    if (nodeCount <= MOST_NODES_TO_REORDER)
      finish(reorder(this, this.fallen.subarray(0, this.fallenCount), this.order.origin));
    this.cleared = {
      margin: this.margin.slice(),
      order: new OrderList(nodeCount),
      gain: this.gain,
    };
    this.cleared.order.copyFrom(this.order);
  }

  /** Goes back to the very state that the constructor left, so that what follows is repeatable. */
  clear(): void {
    this.margin.set(this.cleared.margin);
    this.order.copyFrom(this.cleared.order);
    this.gain = this.cleared.gain;
    for (const anchor of this.anchors.splice(0)) this.place[anchor] = -1;
    this.explored = -1;
    this.effort = 0;
    (this.components ??= new Components(this.kernel.peers)).clearWear();
  }

  /** Between moves: gives the components in which explorations have grown long a new order. */
  *mendOrder(): Work {
    const { margin, order } = this;
    for (const nodes of this.components?.takeWorn() ?? []) {
      this.explored = -1;
      yield* reorder(
        this,
        nodes.filter((node) => margin[node] < 0),
        order.origin,
      );
    }
  }

  has(vertex: Vertex): boolean {
    return this.place[vertex] >= 0;
  }

  /** Whether it is an anchor's own node. */
  isAnchored(node: Node): boolean {
    return this.margin[node] > FULL_SUPPORT / 2;
  }

  /** Whether it is an anchor's own node, and would stay without it if it had one more supporter. */
  isNearlyHeld(node: Node): boolean {
    return this.margin[node] === FULL_SUPPORT + TIGHT;
  }

  /** Of a node that goes: its margin from the anchors and the nodes that stay, and from no others. */
  marginIfLast(node: Node): number {
    const { peerStart, peerEnd, peers } = this;
    const { rank } = this.order;
    let margin = this.margin[node];
    for (let e = peerStart[node]; e < peerEnd[node]; e++) margin -= +(rank[peers[e]] > rank[node]);
    return margin;
  }

  gainOf(vertex: Vertex): number {
    if (vertex === this.explored && this.explorer.shells === this) return this.exploredGain;
    const { explorer, margin } = this;
    const { arcs, ownNodes, value } = this.kernel;
    const { offsets, targets } = arcs;
    const ownEnd = offsets[vertex] + ownNodes[vertex];
    explorer.reset(this);
    for (let e = offsets[vertex], end = offsets[vertex + 1]; e < end; e++) {
      if (margin[targets[e]] < 0) explorer.boost(targets[e], e < ownEnd ? FULL_SUPPORT : 1);
    }
    explorer.run();
    let gain = 0;
    for (let i = 0; i < explorer.keptCount; i++) gain += value[explorer.kept[i]];
    this.effort += 1 + explorer.seenCount + explorer.keptCount + explorer.retractedCount;
    this.components?.wear(explorer.retracted, explorer.retractedCount);
    this.explored = vertex;
    return (this.exploredGain = gain);
  }

  /** The value that the last exploration reached and could not hold. */
  get missed(): number {
    const { retracted, retractedCount } = this.explorer;
    let missed = 0;
    for (let i = 0; i < retractedCount; i++) missed += this.kernel.value[retracted[i]];
    return missed;
  }

  add(vertex: Vertex): void {
    const { explorer, margin, peerStart, peerEnd, peers } = this;
    const { offsets, targets } = this.kernel.arcs;
    const ownEnd = offsets[vertex] + this.kernel.ownNodes[vertex];
    this.gain += this.gainOf(vertex);
    // The explorer knows only of the nodes that went; those that stayed gain support too.
    for (let e = offsets[vertex], end = offsets[vertex + 1]; e < end; e++) {
      if (margin[targets[e]] >= 0) margin[targets[e]] += e < ownEnd ? FULL_SUPPORT : 1;
    }
    for (let i = 0; i < explorer.keptCount; i++) {
      const node = explorer.kept[i];
      for (let e = peerStart[node], end = peerEnd[node]; e < end; e++) {
        margin[peers[e]] += +(margin[peers[e]] >= 0);
      }
    }
    explorer.commit();
    this.explored = -1;
    this.place[vertex] = this.anchors.push(vertex) - 1;
  }

  /** Removes the anchor, unless that loses more than `limit`. */
  remove(anchor: Vertex, limit = Infinity): boolean {
    const { margin, fallen, anchors, place } = this;
    const { offsets, targets } = this.kernel.arcs;
    const last = anchors[anchors.length - 1];
    anchors[place[anchor]] = last;
    place[last] = place[anchor];
    place[anchor] = -1;
    anchors.pop();

    const ownEnd = offsets[anchor] + this.kernel.ownNodes[anchor];
    let count = 0;
    for (let e = offsets[anchor], end = offsets[anchor + 1]; e < end; e++) {
      const node = targets[e];
      const before = margin[node];
      margin[node] = before - (e < ownEnd ? FULL_SUPPORT : 1);
      if (before >= 0 && margin[node] < 0) fallen[count++] = node;
    }
    this.fallenCount = count;
    this.cascade(limit);
    this.explored = -1;
    this.gain -= this.fallenValue;
    if (this.fallenValue > limit) this.restore(anchor);
    return this.fallenValue <= limit;
  }

  /** Undoes `remove(anchor)`, which must be the last change. Cheaper than `add`. */
  restore(anchor: Vertex): void {
    const { margin, fallen, peerStart, peerEnd, peers, order } = this;
    const { rank } = order;
    for (let i = this.settledCount - 1; i >= 0; i--) {
      const node = fallen[i];
      for (let e = peerStart[node], end = peerEnd[node]; e < end; e++) {
        margin[peers[e]] += +(rank[peers[e]] === UNRANKED);
      }
      order.remove(node);
    }
    this.support(anchor);
    this.explored = -1;
    this.gain += this.fallenValue;
    this.place[anchor] = this.anchors.push(anchor) - 1;
  }

  private support(anchor: Vertex): void {
    const { margin } = this;
    const { offsets, targets } = this.kernel.arcs;
    const ownEnd = offsets[anchor] + this.kernel.ownNodes[anchor];
    for (let e = offsets[anchor], end = offsets[anchor + 1]; e < end; e++) {
      margin[targets[e]] += e < ownEnd ? FULL_SUPPORT : 1;
    }
  }

  /** Peels from the fallen nodes on, and gives up once more than `limit` is lost. */
  private cascade(limit: number): void {
    const { margin, fallen, causes, peerStart, peerEnd, peers, order } = this;
    const { value } = this.kernel;
    const { rank } = order;
    let head = 0;
    let tail = this.fallenCount;
    let lost = 0;
    for (let i = 0; i < tail; i++) lost += value[fallen[i]];
    causes.fill(-1, 0, tail);
    while (head < tail && lost <= limit) {
      const node: Node = fallen[head++];
      order.append(node);
      for (let e = peerStart[node], end = peerEnd[node]; e < end; e++) {
        const peer = peers[e];
        const stays = +(rank[peer] === UNRANKED);
        margin[peer] -= stays;
        if (stays && margin[peer] === -1) {
          causes[tail] = head - 1;
          fallen[tail++] = peer;
          lost += value[peer];
        }
      }
    }
    this.effort += 1 + head;
    this.settledCount = head;
    this.fallenCount = tail;
    this.fallenValue = lost;
  }
}

/** For the states of all these kernels. */
export function sharedExplorer(kernels: readonly KernelRows[]): Explorer {
  return new Explorer(kernels.reduce((most, { need }) => Math.max(most, need.length), 0));
}
