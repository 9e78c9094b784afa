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
import { inRanges, Pace, type Work } from '../basics/work';
import type { ScaledProblem, UncertainProblem } from '../problem/problem';
import { Lanes, LANES } from './lanes/lanes';
import { Scenes, type Scene } from './lanes/scene';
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

/** Works in one scenario. Those after it, up to `end`, are asked for next, and are best drawn with it. */
export type ScenarioRunner<Result> = (scenario: number, end?: number) => Work<Result>;

/** Whether every candidate is an anchor in a scene, or only those who accept in its first replicate. */
type Anchoring = 'all' | 'accepting';

export class Scenarios {
  private readonly tieKey: number;
  private readonly answerKey: number;
  private readonly leaveKey: number;
  private madeLanes: Lanes | null = null;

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

  /** On the scenario's whole graph, with its coreness by a peel from `floor`. */
  *problemIn(scenario: number, floor = 0): Work<UncertainProblem> {
    const { problem } = this;
    const graph = Scenarios.changeGraph(problem) ? yield* this.graphOf(scenario) : problem.graph;
    if (graph === problem.graph && floor === 0) return problem;
    return { ...problem, graph, coreness: (yield* plainPeel(graph, floor)).coreness };
  }

  /** Gives what `build` makes of each scenario's scene. Where all scenes are the same, it builds once. */
  perScene<Built>(
    build: (scene: Scene) => Work<Built>,
    floor = 0,
    anchoring: Anchoring = 'all',
  ): ScenarioRunner<Built> {
    const { problem, candidates, lanes } = this;
    const isShared = anchoring === 'all' && !Scenarios.changeGraph(problem);
    const scenes = new Scenes(lanes, problem, candidates);
    const draw = this.draw.bind(this);
    let [first, count] = [0, 0];
    let shared: Built | undefined;
    return function* (scenario: number, end = scenario + 1): Work<Built> {
      if (shared) return shared;
      if (scenario < first || scenario >= first + count) {
        [first, count] = [scenario, isShared ? 1 : Math.min(LANES, end - scenario)];
        yield* draw(first, count, anchoring);
        yield* lanes.peel(floor);
      }
      const built = yield* build(yield* scenes.sceneIn(scenario - first, floor));
      if (isShared) shared = built;
      return built;
    };
  }

  private get lanes(): Lanes {
    return (this.madeLanes ??= new Lanes(this.problem.graph));
  }

  /** Puts so many scenarios from the `first` on into the lanes. In the other lanes everyone has left. */
  private *draw(first: number, count: number, anchoring: Anchoring): Work {
    const { lanes, candidates } = this;
    const { graph, uncertainty } = this.problem;
    const { keys, stays, present, anchored } = lanes;
    const inUse = 2 ** count - 1;
    const lanesWhere = (holds: (scenario: number) => boolean): number => {
      let found = 0;
      for (let lane = 0; lane < count; lane++) found |= +holds(first + lane) << lane;
      return found;
    };
    for (let lane = 0; lane < count; lane++) keys[lane] = hashOf(this.tieKey, first + lane);
    stays.fill(inUse);
    const pace = new Pace();
    for (let v = 0; uncertainty.leaveChances && v < graph.vertexCount; v++) {
      stays[v] ^= lanesWhere((scenario) => this.leaves(v, scenario));
      if (pace.isDueAfter(DIGITS * count)) yield;
    }
    present.set(stays);
    for (const v of candidates) {
      present[v] = inUse;
      anchored[v] = anchoring === 'all' ? inUse : lanesWhere((each) => this.accepts(v, each, 0));
    }
    yield* lanes.drawTies(uncertainty.drift);
  }

  /** Without the ties that are missing, or that nobody could hold on to. */
  private *graphOf(scenario: number): Work<Graph> {
    const { graph } = this.problem;
    const { vertexCount } = graph;
    const { ties, stays } = this.lanes;
    yield* this.draw(scenario, 1, 'all');
    const offsets = new Int32Array(vertexCount + 1);
    const neighbors = new Int32Array(graph.neighbors.length);
    yield* inRanges(graph.offsets, (start, end) => {
      for (let v = start, size = offsets[start]; v < end; offsets[++v] = size) {
        for (let e = graph.offsets[v], last = graph.offsets[v + 1]; e < last; e++) {
          neighbors[size] = graph.neighbors[e];
          size += ties[e];
        }
      }
    });
    const size = offsets[vertexCount];
    const rows = { offsets, neighbors: neighbors.subarray(0, size) };
    const leavers = new Uint8Array(stays).map((stay) => 1 - stay);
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
