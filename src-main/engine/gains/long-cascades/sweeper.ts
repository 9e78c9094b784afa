/**
 * Bounds the gains of 32 candidates at once, a bit each, by exploring without retracting. The bound is
 * close where little is retracted, and the cascades share the work wherever they overlap.
 */
import { degreeOf, type Vertex } from '../../../../src-shared/graph';
import type { Work } from '../../basics/work';
import { TIGHT } from '../../cores/explorer';
import type { Selection } from '../../cores/selection';
import type { GainCache } from '../gain-cache';
import type { Ranking } from '../ranking';
import type { Strategy } from './strategy';

const EFFORT = { candidate: 128, vertex: 16, tie: 2 };

/** How each candidate stands in a round. */
const UNSWEPT = 0;
const BEHIND_SWEPT = 1;
const SWEPT = 2;

/** The bits of one integer. */
const LANES = 32;

/** A sum for each lane. Adding to any set of lanes takes four additions, one for each byte of the set. */
class LaneSums {
  static readonly EFFORT_TO_DRAIN = 2048;
  private readonly byPattern = new Float64Array(4 * 256);

  add(lanes: number, amount: number): void {
    const { byPattern } = this;
    byPattern[lanes & 255] += amount;
    byPattern[256 + ((lanes >>> 8) & 255)] += amount;
    byPattern[512 + ((lanes >>> 16) & 255)] += amount;
    byPattern[768 + (lanes >>> 24)] += amount;
  }

  /** The sums, which then start again from 0. */
  drain(): Float64Array {
    const { byPattern } = this;
    const sums = new Float64Array(LANES);
    // The patterns with a byte's highest lane are folded onto those without it.
    for (let lane = LANES - 1; lane >= 0; lane--) {
      const [first, half] = [256 * (lane >> 3), 1 << (lane & 7)];
      for (let pattern = first; pattern < first + half; pattern++) {
        sums[lane] += byPattern[pattern + half];
        byPattern[pattern] += byPattern[pattern + half];
      }
    }
    byPattern.fill(0);
    return sums;
  }
}

export class Sweeper implements Strategy {
  readonly delay: number = 0.1;
  effort = 0;
  dealtWith = 0;
  private readonly selection: Selection;
  private readonly state: Uint8Array;
  /** Each vertex's place in the peel order, and the reverse. */
  private readonly position: Int32Array;
  private readonly vertexAt: Int32Array;
  /** Side by side for each position: the lanes in which it has one more supporter, and two or more. */
  private readonly support: Int32Array;
  /** A bit for each position that has any. */
  private readonly pending: Int32Array;
  private readonly sums = new LaneSums();

  constructor(
    private readonly ranking: Ranking,
    private readonly cache: GainCache,
  ) {
    this.selection = ranking.selection;
    const { vertexCount } = this.selection.problem.graph;
    this.state = new Uint8Array(vertexCount);
    this.position = new Int32Array(vertexCount);
    this.vertexAt = new Int32Array(vertexCount);
    this.support = new Int32Array(2 * vertexCount);
    this.pending = new Int32Array((vertexCount >> 5) + 1);
  }

  *prepare(): Work {
    const count = yield* this.selection.cores.numberPeelOrder(this.position, this.vertexAt);
    this.state.fill(UNSWEPT);
    this.effort += 2 * count;
  }

  canStep(leader: Vertex): boolean {
    return this.state[leader] !== SWEPT;
  }

  /** Caps the leading candidates that it has not swept in this round. */
  step(): void {
    const { ranking, state } = this;
    const lanes: Vertex[] = [];
    while (lanes.length < LANES) {
      const leader = ranking.leader();
      if (leader === null || state[leader] === SWEPT || ranking.isExact(leader)) break;
      ranking.withdraw(leader);
      state[leader] = SWEPT;
      this.seed(leader, 1 << lanes.length);
      lanes.push(leader);
    }
    this.sweep();
    const gains = this.sums.drain();
    lanes.forEach((candidate, lane) => {
      this.cap(candidate, gains[lane]);
      if (!ranking.mayWin(candidate)) this.capFollowers(candidate, gains[lane]);
    });
  }

  private cap(candidate: Vertex, lifted: number): void {
    const { ranking } = this;
    const mightWin = ranking.mayWin(candidate);
    ranking.cap(candidate, this.selection.ownGain(candidate) + lifted);
    if (mightWin && !ranking.mayWin(candidate)) this.dealtWith++;
  }

  /** A tight later peer's cascade is a part of the candidate's. In the top shell it has no other. */
  private capFollowers(candidate: Vertex, lifted: number): void {
    const { state } = this;
    const { later, valueLeft } = this.cache;
    const { cores, topShell } = this.selection;
    const reached = cores.coreness[candidate] === topShell ? [candidate] : [];
    for (const vertex of reached) {
      for (let e = later.start[vertex], end = later.endOf(vertex); e < end; e++) {
        const peer = later.peers[e];
        if (state[peer] !== UNSWEPT || cores.margin[peer] !== TIGHT) continue;
        state[peer] = BEHIND_SWEPT;
        this.cap(peer, lifted - valueLeft[peer]);
        reached.push(peer);
      }
    }
  }

  private seed(candidate: Vertex, lane: number): void {
    const { cores, topShell } = this.selection;
    const { offsets, neighbors } = cores.graph;
    const { rank } = cores.order;
    for (let e = offsets[candidate], end = offsets[candidate + 1]; e < end; e++) {
      const seed = neighbors[e];
      if (rank[seed] > rank[candidate] && cores.coreness[seed] <= topShell) this.give(seed, lane);
    }
    this.effort += EFFORT.candidate + degreeOf(cores.graph, candidate);
  }

  private give(vertex: Vertex, lanes: number): void {
    const { support } = this;
    const at = this.position[vertex];
    support[2 * at + 1] |= support[2 * at] & lanes;
    support[2 * at] |= lanes;
    this.pending[at >> 5] |= 1 << at;
  }

  /** A vertex that lacks more than two supporters is kept with two, which only loosens the bound. */
  private sweep(): void {
    const { pending, support, vertexAt, sums } = this;
    const { later, valueLeft } = this.cache;
    const { margin } = this.selection.cores;
    let effort = pending.length + LaneSums.EFFORT_TO_DRAIN;
    for (let word = 0; word < pending.length; word++) {
      for (let bits; (bits = pending[word]) !== 0;) {
        const at = 32 * word + 31 - Math.clz32(bits & -bits);
        pending[word] = bits & (bits - 1);
        const vertex = vertexAt[at];
        const lanes = support[margin[vertex] === TIGHT ? 2 * at : 2 * at + 1];
        support[2 * at] = support[2 * at + 1] = 0;
        if (lanes === 0) continue;
        sums.add(lanes, valueLeft[vertex]);
        const start = later.start[vertex];
        const end = later.endOf(vertex);
        for (let e = start; e < end; e++) this.give(later.peers[e], lanes);
        effort += EFFORT.vertex + EFFORT.tie * (end - start);
      }
    }
    this.effort += effort;
  }
}
