/**
 * The one owner of scenarios: which ties are missing in each, and who accepts. Both are hashes of the
 * scenario's number and the vertices, which are numbered in id order. So no scenario is stored, and
 * each is the same on any thread and for any order of a file's rows.
 *
 * Taking ties out costs a peel, while answers cost little. So a scenario has several
 * **replicates**, with the same ties missing and the answers stratified: at a rate of a half, everyone
 * accepts in one replicate of two. Each by itself is still a fair draw.
 */
import type { Graph, Vertex } from '../../../src-shared/graph';
import { hashOf } from '../basics/random';
import type { Work } from '../basics/work';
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

const VERTICES_PER_YIELD = 65_536;
/** Binary digits of a lot, and so the precision of a rate. */
const DIGITS = 24;

export class Scenarios {
  private readonly tieKey: number;
  private readonly answerKey: number;
  private scratch: Pick<Graph, 'offsets' | 'neighbors'> | null = null;

  /** False if every scenario has the graph as it stands. */
  static changeGraph({ uncertainty }: ScaledProblem): boolean {
    return uncertainty !== null && uncertainty.drift > 0;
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

  constructor(
    private readonly problem: UncertainProblem,
    private readonly stream: Stream,
  ) {
    const key = [stream.seed, STREAMS.indexOf(stream.purpose), stream.round].reduce(hashOf, 0);
    this.tieKey = hashOf(key, 0);
    this.answerKey = hashOf(key, 1);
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

  /** Without the ties that are missing. */
  private *graphOf(scenario: number): Work<Graph> {
    const { graph, uncertainty } = this.problem;
    const { vertexCount } = graph;
    const { offsets, neighbors } = (this.scratch ??= {
      offsets: new Int32Array(vertexCount + 1),
      neighbors: new Int32Array(2 * graph.edgeCount),
    });
    const key = hashOf(this.tieKey, scenario);
    for (let start = 0; start < vertexCount; start += VERTICES_PER_YIELD) {
      const end = Math.min(vertexCount, start + VERTICES_PER_YIELD);
      copyTiesLeft(graph, this.scratch, start, end, key, uncertainty.drift);
      yield;
    }
    const size = offsets[vertexCount];
    return { vertexCount, edgeCount: size / 2, offsets, neighbors: neighbors.subarray(0, size) };
  }

  accepts(vertex: Vertex, scenario: number, replicate: number): boolean {
    const rate = this.problem.uncertainty.rates[vertex];
    const sample = scenario * this.stream.replicates + replicate;
    return rate === 1 || lotOf(hashOf(this.answerKey, vertex), sample) < rate;
  }
}

function copyTiesLeft(
  { offsets, neighbors }: Graph,
  left: Pick<Graph, 'offsets' | 'neighbors'>,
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
 * Uniform from 0 to 1, and independent from key to key. Over 2, 4, 8, … samples in a row, one key's lots
 * fall one in each half, quarter, eighth, …: the digits of the sample's number in reverse, each flipped
 * by a coin that goes by the digits above it (Owen's scrambling).
 */
function lotOf(key: number, sample: number): number {
  let digits = 0;
  for (let place = 0; place < DIGITS; place++) {
    const coin = hashOf(key, (sample >>> (place + 1)) * DIGITS + place);
    digits = 2 * digits + (((sample >>> place) ^ coin) & 1);
  }
  return (digits + 0.5) / 2 ** DIGITS;
}
