/**
 * What would some seeds gain? It is `Explorer`'s question, for explorations that are never committed.
 *
 * Most kept nodes are retracted at the first later peer that goes. So a kept node does not reach out to
 * all its peers at once: it waits for the turn of the next, and goes on only if it is still there. The
 * work follows the ties that decide something, which in a dense shell are few of them.
 */
import { RankQueue } from '../basics/rank-queue';
import { TIGHT, type Node } from '../cores/explorer';
import type { Footprints } from './footprints';
import type { LaterPeers } from './seeds';

export interface ProbedShells {
  readonly later: LaterPeers;
  readonly margin: Int32Array;
  readonly rank: Float64Array;
  /** What a node adds to the gain if it stays. */
  readonly value: Float64Array;
}

/** The nodes of one probe are numbered from 1 as they are met, which keeps their state close together. */
type Visit = number;
const NONE: Visit = 0;
const NOT_KEPT = -1;

/** A turn in the queue, and a tie that is followed, take as long as so many plain visits to an edge. */
const EFFORT = { turn: 20, tie: 8 };

export class Prober {
  /** Of all probes so far. */
  effort = 0;
  /** The nodes that the last probe retracted. */
  retractedCount = 0;
  private metCount = 0;

  private readonly visitOf: Int32Array;
  private readonly queue: RankQueue;
  private visitCount = 0;
  /** Seeds have the first visits. */
  private seedCount = 0;
  private keptCount = 0;

  private readonly nodes: Int32Array;
  /** The supporters that a kept node can still lose. Below 0 for any other. */
  private readonly spare: Int32Array;
  /** Where a kept node stands in its later peers: at the one that it waits for. */
  private readonly cursor: Int32Array;
  /** Chains of the nodes that wait for the same peer. */
  private readonly firstWaiting: Int32Array;
  private readonly nextWaiting: Int32Array;
  /** The earlier nodes that supported a kept one at its turn: from `backersStart`, up to a `NONE`. */
  private backers = new Int32Array(1024);
  private readonly backersStart: Int32Array;
  /** Of a kept node, for the footprints. */
  private readonly depth: Int32Array;
  private readonly doomed: Int32Array;

  constructor(
    private readonly shells: ProbedShells,
    private readonly footprints: Footprints,
  ) {
    const size = shells.margin.length + 1;
    this.visitOf = new Int32Array(size);
    this.queue = new RankQueue(size);
    this.nodes = new Int32Array(size);
    this.spare = new Int32Array(size);
    this.cursor = new Int32Array(size);
    this.firstWaiting = new Int32Array(size);
    this.nextWaiting = new Int32Array(size);
    this.backersStart = new Int32Array(size);
    this.depth = new Int32Array(size);
    this.doomed = new Int32Array(size);
  }

  /** The nodes that the last probe met, its seeds first. Valid until the next seed. */
  get met(): Int32Array {
    return this.nodes.subarray(1, this.metCount + 1);
  }

  /** Gives a node one more supporter in the next probe. */
  seed(node: Node): void {
    this.seedCount = this.meet(node);
  }

  /** The value of the nodes that stay. Forgets the seeds. */
  probe(): number {
    const { queue, nodes, spare, visitOf, seedCount } = this;
    const { margin, rank, value } = this.shells;
    for (let seed = 1; seed <= seedCount; seed++) {
      if (margin[nodes[seed]] === TIGHT) queue.push(seed, rank[nodes[seed]]);
    }
    this.effort += seedCount;
    this.retractedCount = 0;
    this.takeTurns();

    let gain = 0;
    for (let visit = 1; visit <= this.visitCount; visit++) {
      if (spare[visit] >= 0) gain += value[nodes[visit]];
      visitOf[nodes[visit]] = NONE;
    }
    this.metCount = this.visitCount;
    this.visitCount = this.seedCount = this.keptCount = queue.size = 0;
    return gain;
  }

  private takeTurns(): void {
    const { queue, nodes, spare, firstWaiting, nextWaiting, cursor, seedCount } = this;
    const { margin } = this.shells;
    let tightSeeds = queue.size;
    let [start, effort] = [0, 0];
    while (queue.size > 0 && (this.keptCount > 0 || tightSeeds > 0)) {
      const visit = queue.pop();
      const backers = this.backersUpTo(start + this.keptCount);
      let end = start;
      for (let other = firstWaiting[visit]; other !== NONE; other = nextWaiting[other]) {
        if (spare[other] >= 0) backers[end++] = other;
      }
      const isSeed = visit <= seedCount;
      const support = end - start + +isSeed;
      effort += EFFORT.turn + EFFORT.tie * support;
      if (support === 0) continue;

      const lacking = -margin[nodes[visit]];
      const isTightSeed = isSeed && lacking === 1;
      if (isTightSeed) tightSeeds--;
      if (support >= lacking) this.keep(visit, support - lacking, start, end, isTightSeed);
      else this.reject(visit, support, start, end);
      for (let i = start; i < end; i++) {
        if (spare[backers[i]] >= 0) this.waitAt(backers[i], cursor[backers[i]] + 1);
      }
      if (support >= lacking) start = end + 1;
    }
    this.effort += effort;
  }

  /** Its backers stand from `start` up to `end`. */
  private keep(
    visit: Visit,
    spare: number,
    start: number,
    end: number,
    isTightSeed: boolean,
  ): void {
    const { backers, depth } = this;
    const node = this.nodes[visit];
    depth[visit] = isTightSeed ? 1 : 1 + depth[backers[end - 1]];
    this.footprints.markKept(node, depth[visit]);
    this.spare[visit] = spare;
    backers[end] = NONE;
    this.backersStart[visit] = start;
    this.keptCount++;
    this.waitAt(visit, this.shells.later.start[node]);
  }

  private reject(visit: Visit, support: number, start: number, end: number): void {
    const { backers, spare } = this;
    this.footprints.markRejected(this.nodes[visit], support);
    for (let i = start; i < end; i++) if (spare[backers[i]]-- === 0) this.retract(backers[i]);
  }

  private backersUpTo(last: number): Int32Array {
    if (last >= this.backers.length) {
      const grown = new Int32Array(2 * last);
      grown.set(this.backers);
      this.backers = grown;
    }
    return this.backers;
  }

  private meet(node: Node): Visit {
    const visit = ++this.visitCount;
    this.visitOf[node] = visit;
    this.nodes[visit] = node;
    this.spare[visit] = NOT_KEPT;
    this.firstWaiting[visit] = NONE;
    return visit;
  }

  private waitAt(visit: Visit, slot: number): void {
    const { firstWaiting } = this;
    const { later, margin, rank } = this.shells;
    this.cursor[visit] = slot;
    if (slot === later.endOf(this.nodes[visit])) return;
    const peer = later.peers[slot];
    const awaited = this.visitOf[peer] || this.meet(peer);
    const isQueued =
      firstWaiting[awaited] !== NONE || (awaited <= this.seedCount && margin[peer] === TIGHT);
    if (!isQueued) this.queue.push(awaited, rank[peer]);
    this.nextWaiting[visit] = firstWaiting[awaited];
    firstWaiting[awaited] = visit;
  }

  /** Takes back a node's support from the kept ones on both sides of it, and so on from those that go. */
  private retract(first: Visit): void {
    const { doomed, spare, backers, backersStart, visitOf, cursor, nodes } = this;
    const { start, peers } = this.shells.later;
    doomed[0] = first;
    for (let count = 1; count > 0; this.keptCount--) {
      const visit = doomed[--count];
      this.retractedCount++;
      for (let i = backersStart[visit]; backers[i] !== NONE; i++) {
        if (spare[backers[i]]-- === 0) doomed[count++] = backers[i];
      }
      for (let e = start[nodes[visit]], end = cursor[visit]; e < end; e++) {
        const passed = visitOf[peers[e]];
        if (spare[passed]-- === 0) doomed[count++] = passed;
      }
    }
  }
}
