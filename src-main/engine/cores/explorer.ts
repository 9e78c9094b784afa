/**
 * Explore and retract (the paper's Algorithm 2): which nodes of a shell stop being peeled when a few
 * of them get extra support?
 *
 * Nodes are visited in the order in which they were peeled. One that now has enough support is kept,
 * on the assumption that its later peers will be kept too, and supports them in turn. One that has
 * not is rejected, and every kept node that cannot do without it is retracted. The work follows the
 * nodes reached, not the size of the shell.
 */
import type { OrderList } from '../basics/order-list';
import { RankQueue } from '../basics/rank-queue';

/** A vertex, or a vertex at one level of a kernel. */
export type Node = number;

/** Nodes in the order of a peel, with the edges within each shell. */
export interface Shells {
  /** The peers of `v` are `peers[peerStart[v]]` up to `peers[peerEnd[v]]`. */
  readonly peerStart: Int32Array;
  readonly peerEnd: Int32Array;
  readonly peers: Int32Array;
  /** The support that a node had when it was peeled, less what it needs to stay: -1 or lower. */
  readonly margin: Int32Array;
  readonly order: OrderList;
}

/** The margin of a node that lacks a single supporter. */
export const TIGHT = -1;

const EFFORT_PER_SEEN = 20;

const UNSEEN = 0;
const BOOSTED = 1;
const QUEUED = 2;
const KEPT = 3;
const DOOMED = 4;
const GONE = 5;

export class Explorer {
  /** The nodes that stay, in peel order, once `run` has returned. */
  readonly kept: Int32Array;
  keptCount = 0;
  /** Every node that was boosted or reached. */
  readonly seen: Int32Array;
  seenCount = 0;
  /** The change to each seen node's margin. */
  readonly extra: Int32Array;

  /** Of the last exploration. */
  shells!: Shells;
  private readonly state: Uint8Array;
  private readonly queue: RankQueue;
  /** Retracted nodes in turn, and the node that each would now be peeled right after. */
  readonly retracted: Int32Array;
  private readonly retractedAfter: Int32Array;
  retractedCount = 0;
  /** Queued nodes that have enough support as things stand. */
  private hopeful = 0;

  /** It can serve many shells of up to so many nodes in turn, and then stays in the CPU's cache. */
  constructor(nodeCount: number) {
    this.kept = new Int32Array(nodeCount);
    this.seen = new Int32Array(nodeCount);
    this.extra = new Int32Array(nodeCount);
    this.state = new Uint8Array(nodeCount);
    this.queue = new RankQueue(nodeCount);
    this.retracted = new Int32Array(nodeCount);
    this.retractedAfter = new Int32Array(nodeCount);
  }

  /** Of the last exploration, roughly. */
  get effort(): number {
    return EFFORT_PER_SEEN * (1 + this.seenCount);
  }

  /** Forgets the last exploration, and begins one in these shells. */
  reset(shells: Shells): void {
    const { seen, state, extra } = this;
    this.shells = shells;
    for (let i = 0, end = this.seenCount; i < end; i++) {
      state[seen[i]] = UNSEEN;
      extra[seen[i]] = 0;
    }
    this.seenCount = this.keptCount = this.retractedCount = this.queue.size = this.hopeful = 0;
  }

  /** Gives a node extra support, at most once between `reset` and `run`. */
  boost(node: Node, amount: number): void {
    this.seen[this.seenCount++] = node;
    this.extra[node] = amount;
    if (this.shells.margin[node] + amount < 0) {
      this.state[node] = BOOSTED;
    } else {
      this.state[node] = QUEUED;
      this.queue.push(node, this.shells.order.rank[node]);
      this.hopeful++;
    }
  }

  run(): void {
    const { queue, state, extra, kept } = this;
    const { margin } = this.shells;
    while (queue.size > 0) {
      const anyKept = this.keptCount > this.retractedCount;
      if (!anyKept && this.hopeful === 0) break;
      const node = queue.pop();
      if (margin[node] + extra[node] >= 0) this.keep(node);
      else if (anyKept && extra[node] > 0) this.reject(node);
      else state[node] = GONE;
    }
    let count = 0;
    for (let i = 0; i < this.keptCount; i++) if (state[kept[i]] === KEPT) kept[count++] = kept[i];
    this.keptCount = count;
  }

  /** The nodes that `commit` moves to a later place in their shell. */
  retractedNodes(): Int32Array {
    return this.retracted.subarray(0, this.retractedCount);
  }

  /** Makes the boosts permanent. Kept nodes leave the order; their margins count each other. */
  commit(): void {
    const { seen, extra, retracted, retractedAfter, kept } = this;
    const { margin, order } = this.shells;
    for (let i = 0; i < this.seenCount; i++) margin[seen[i]] += extra[seen[i]];
    for (let i = 0; i < this.retractedCount; i++) {
      order.remove(retracted[i]);
      order.insertAfter(retracted[i], retractedAfter[i]);
    }
    for (let i = 0; i < this.keptCount; i++) order.remove(kept[i]);
  }

  private keep(node: Node): void {
    const { state, extra, seen, queue } = this;
    const { peerStart, peerEnd, peers, margin } = this.shells;
    const { rank } = this.shells.order;
    const nodeRank = rank[node];
    let hopeful = this.hopeful - 1;
    state[node] = KEPT;
    this.kept[this.keptCount++] = node;
    for (let e = peerStart[node], end = peerEnd[node]; e < end; e++) {
      const peer = peers[e];
      if (rank[peer] < nodeRank) continue;
      if (++extra[peer] + margin[peer] === 0) hopeful++;
      if (state[peer] === QUEUED) continue;
      if (state[peer] === UNSEEN) seen[this.seenCount++] = peer;
      state[peer] = QUEUED;
      queue.push(peer, rank[peer]);
    }
    this.hopeful = hopeful;
  }

  private reject(rejected: Node): void {
    const { state, extra, retracted } = this;
    const { peerStart, peerEnd, peers, margin } = this.shells;
    let head = this.retractedCount;
    let tail = head;
    for (let node = rejected; ; node = retracted[head++]) {
      state[node] = GONE;
      for (let e = peerStart[node], end = peerEnd[node]; e < end; e++) {
        const peer = peers[e];
        const peerState = state[peer];
        if (peerState === KEPT || peerState === DOOMED) {
          if (--extra[peer] + margin[peer] === TIGHT) {
            state[peer] = DOOMED;
            retracted[tail++] = peer;
          }
        } else if (peerState === QUEUED && node !== rejected) {
          // Only a node that had been kept gave support to the peers ahead of it.
          if (--extra[peer] + margin[peer] === TIGHT) this.hopeful--;
        }
      }
      if (head === tail) break;
      this.retractedAfter[head] = node;
    }
    this.retractedCount = tail;
  }
}
