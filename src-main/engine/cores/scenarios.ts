/**
 * The one owner of scenarios: who leaves in each, which ties are missing, and who accepts. All are hashes
 * of the scenario's number and the vertices, which are numbered in id order. So no scenario is stored, and
 * each is the same on any thread and for any order of a file's rows.
 *
 * Taking members and ties out costs a peel, while answers cost little. So a scenario has several
 * **replicates**, with the same graph and the answers stratified: at a rate of a half, everyone
 * accepts in one replicate of two. Departures are stratified in that way over the scenarios. Each
 * by itself is still a fair draw.
 */
import type { Graph, Vertex } from '../../../src-shared/graph';
import { hashOf } from '../basics/random';
import { inRanges, type Work } from '../basics/work';
import type { ScaledProblem, UncertainProblem } from '../problem/problem';
import { plainPeel } from './peel';

/** A list is never judged on scenarios that it was fitted to, since those overstate it. */
const STREAMS = ['screening', 'choosing', 'accepting', 'reporting'] as const;

/** An endless row of scenarios, numbered from 0. No two that differ here share any. */
export interface Stream {
  /** Screening is the part of choosing that draws up the shortlist. */
  readonly purpose: (typeof STREAMS)[number];
  readonly seed: number;
  /** A method that draws afresh counts its draws here. */
  readonly round: number;
  /** A power of two. */
  readonly replicates: number;
}

/** Binary digits of a lot, and so the precision of a chance. */
const DIGITS = 24;

/** Where a vertex stands in a scenario. A tie is of use if the sum for its ends is `STAYS` + `MAY_STAY` or more. */
const [GONE, MAY_STAY, STAYS] = [0, 1, 2];

interface Scratch extends Required<Pick<Graph, 'offsets' | 'neighbors' | 'leavers'>> {
  readonly presence: Uint8Array;
}

export class Scenarios {
  private readonly tieKey: number;
  private readonly answerKey: number;
  private readonly leaveKey: number;
  private scratch: Scratch | null = null;

  /** False if every scenario has the graph as it stands. */
  static changeGraph({ uncertainty }: ScaledProblem): boolean {
    return uncertainty !== null && (uncertainty.drift > 0 || uncertainty.leaveChances !== null);
  }

  /** False if they also have everyone accept who may be asked, so that there is nothing to plan for. */
  static matter(problem: ScaledProblem): problem is UncertainProblem {
    const mayDecline = (rate: number, v: Vertex): boolean => rate < 1 && problem.eligible[v] === 1;
    return Scenarios.changeGraph(problem) || (problem.uncertainty?.rates.some(mayDecline) ?? false);
  }

  /** Whether this list fares the same in them all. */
  static areAlike(problem: UncertainProblem, asked: readonly Vertex[]): boolean {
    const { rates } = problem.uncertainty;
    return !Scenarios.changeGraph(problem) && asked.every((v) => rates[v] === 0 || rates[v] === 1);
  }

  /** Of those who leave, only the `candidates` have ties in a scenario's graph, and can be made anchors. */
  constructor(
    private readonly problem: UncertainProblem,
    private readonly stream: Stream,
    private readonly candidates: readonly Vertex[],
  ) {
    const key = [stream.seed, STREAMS.indexOf(stream.purpose), stream.round].reduce(hashOf, 0);
    this.tieKey = hashOf(key, 0);
    this.answerKey = hashOf(key, 1);
    this.leaveKey = hashOf(key, 2);
  }

  /** On the scenario's graph, with its coreness by a peel from `floor`. Valid until the next call. */
  *problemIn(scenario: number, floor = 0): Work<UncertainProblem> {
    const { problem } = this;
    const graph = Scenarios.changeGraph(problem) ? yield* this.graphOf(scenario) : problem.graph;
    if (graph === problem.graph && floor === 0) return problem;
    return { ...problem, graph, coreness: (yield* plainPeel(graph, floor)).coreness };
  }

  /** Gives what `build` makes of each scenario's problem. If they share one graph, it builds once. */
  perGraph<Built>(
    build: (problem: UncertainProblem) => Work<Built>,
    floor = 0,
  ): (scenario: number) => Work<Built> {
    const isShared = !Scenarios.changeGraph(this.problem);
    const problemIn = this.problemIn.bind(this);
    let shared: Built | undefined;
    return function* (scenario: number): Work<Built> {
      const built = shared ?? (yield* build(yield* problemIn(scenario, floor)));
      if (isShared) shared = built;
      return built;
    };
  }

  /** Without the ties that are missing, or that nobody could hold on to. */
  private *graphOf(scenario: number): Work<Graph> {
    const { graph, uncertainty } = this.problem;
    const { vertexCount } = graph;
    const scratch = (this.scratch ??= {
      offsets: new Int32Array(vertexCount + 1),
      neighbors: new Int32Array(2 * graph.edgeCount),
      leavers: new Uint8Array(vertexCount),
      presence: new Uint8Array(vertexCount),
    });
    const { offsets, neighbors, leavers, presence } = scratch;
    if (uncertainty.leaveChances) {
      for (let v = 0; v < vertexCount; v++) {
        leavers[v] = +this.leaves(v, scenario);
        presence[v] = leavers[v] ? GONE : STAYS;
      }
      for (const candidate of this.candidates) presence[candidate] ||= MAY_STAY;
      yield* inRanges(graph.offsets, (start, end) => copyTiesHeld(graph, scratch, start, end));
    }
    if (uncertainty.drift > 0) {
      const key = hashOf(this.tieKey, scenario);
      const from = uncertainty.leaveChances ? { offsets: offsets.slice(), neighbors } : graph;
      yield* inRanges(from.offsets, (start, end) =>
        copyTiesLeft(from, scratch, start, end, key, uncertainty.drift),
      );
    }
    const size = offsets[vertexCount];
    const rows = { offsets, neighbors: neighbors.subarray(0, size) };
    return { vertexCount, edgeCount: size / 2, ...rows, leavers };
  }

  /** Unless it is an anchor. */
  private leaves(vertex: Vertex, scenario: number): boolean {
    const chance = this.problem.uncertainty.leaveChances?.[vertex] ?? 0;
    return isLotBelow(chance, hashOf(this.leaveKey, vertex), scenario);
  }

  accepts(vertex: Vertex, scenario: number, replicate: number): boolean {
    const sample = scenario * this.stream.replicates + replicate;
    const rate = this.problem.uncertainty.rates[vertex];
    return isLotBelow(rate, hashOf(this.answerKey, vertex), sample);
  }
}

type Rows = Pick<Graph, 'offsets' | 'neighbors'>;

function copyTiesHeld(
  { offsets, neighbors }: Rows,
  held: Scratch,
  start: Vertex,
  end: Vertex,
): void {
  const { presence, neighbors: kept } = held;
  let size = held.offsets[start];
  for (let v = start; v < end; v++) {
    const needed = STAYS + MAY_STAY - presence[v];
    const last = presence[v] === GONE ? 0 : offsets[v + 1];
    for (let e = offsets[v]; e < last; e++) {
      kept[size] = neighbors[e];
      size += +(presence[neighbors[e]] >= needed);
    }
    held.offsets[v + 1] = size;
  }
}

/** The two may share their array of neighbors, since no tie moves up. */
function copyTiesLeft(
  { offsets, neighbors }: Rows,
  left: Rows,
  start: Vertex,
  end: Vertex,
  key: number,
  drift: number,
): void {
  const leastToStay = Math.round(drift * 2 ** 30);
  const kept = left.neighbors;
  let size = left.offsets[start];
  for (let v = start; v < end; v++) {
    for (let e = offsets[v], last = offsets[v + 1]; e < last; e++) {
      const neighbor = neighbors[e];
      kept[size] = neighbor;
      // The lower end and the sum of both name the tie, from whichever end it is met.
      const lower = neighbor + ((v - neighbor) & ((v - neighbor) >> 31));
      const tie = (Math.imul(lower, 0x2c1b3c6d) + v + neighbor) | 0;
      size += +(hashOf(key, tie) >>> 2 >= leastToStay);
    }
    left.offsets[v + 1] = size;
  }
}

/**
 * A lot is uniform from 0 to 1, and independent from key to key. Over 2, 4, 8, … samples in a row, one key's
 * lots fall one in each half, quarter, eighth, …: the digits of the sample's number in reverse, each flipped
 * by a coin that goes by the digits above it (Owen's scrambling). Two digits usually settle the question.
 */
function isLotBelow(chance: number, key: number, sample: number): boolean {
  let [low, width] = [0, 1];
  for (let place = 0; place < DIGITS && low < chance && chance < low + width; place++) {
    const coin = hashOf(key, (sample >>> (place + 1)) * DIGITS + place);
    width /= 2;
    low += width * (((sample >>> place) ^ coin) & 1);
  }
  return low + width / 2 < chance;
}
