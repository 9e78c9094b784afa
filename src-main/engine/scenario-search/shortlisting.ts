/** The two steps before any choice under uncertainty: draw up a shortlist, and draw its kernels. */
import { sumBy } from 'es-toolkit';
import type { Vertex } from '../../../src-shared/graph';
import { meanOf } from '../analysis/distribution';
import type { Threads } from '../basics/threads';
import { sizeOf, type Work } from '../basics/work';
import { overScenarios } from '../cores/over-scenarios';
import { Scenarios, type Stream } from '../cores/scenarios';
import { budgetLeft } from '../problem/goal';
import { costOf, mayOverpay, verticesIn, type UncertainProblem } from '../problem/problem';
import { kernelMaker, type KernelJob, type ScenarioKernel } from './scenario-kernel';
import { screener, shortlistOf, STRONGEST, type Screening, type ScreeningJob } from './screening';
import { PLANNING } from './tuning';

export interface Draw {
  /** One for each replicate of each scenario. */
  readonly kernels: ScenarioKernel[];
  /** Fewer than were asked for, if their kernels would not fit in memory. */
  readonly scenarios: number;
  /** How many threads there is room for, each with a state on every kernel. */
  readonly mostThreads: number;
}

/** A scenario costs more the larger the graph is, and the denser. */
export function defaultScenarios({ graph, uncertainty }: UncertainProblem): number {
  const { scale, usualDegree, fewerByLeaving, least, most } = PLANNING.scenarios;
  const density = Math.max(1, (2 * graph.edgeCount) / graph.vertexCount / usualDegree);
  const count = Math.min(most, scale / Math.sqrt(density * Math.sqrt(sizeOf(graph))));
  const share = 1 - fewerByLeaving * meanOf(uncertainty.leaveChances ?? Float64Array.of(0));
  return least * Math.round(Math.max(least, share * count) / least);
}

export class Shortlisting {
  /** From 0 to 1, of the step in hand. */
  fraction = 0;
  /** Those who may be asked, might accept, and fit the budget. */
  readonly askable: Vertex[];
  /** 1 for each of those. */
  readonly eligible: Uint8Array;
  private readonly problem: UncertainProblem;

  constructor(
    problem: UncertainProblem,
    private readonly seed: number,
    private readonly threads: Threads,
  ) {
    const { costs, uncertainty } = problem;
    const left = budgetLeft(problem.goal, costOf(problem, problem.keep));
    this.eligible = problem.eligible.map(
      (may, v) => may & +(uncertainty.rates[v] > 0 && costs[v] <= left),
    );
    this.askable = verticesIn(this.eligible);
    this.problem = { ...problem, eligible: this.eligible };
  }

  /** Whether a shortlist for so many anchors would have everyone on it. */
  takesEveryone(size: number): boolean {
    const { first, everyone } = PLANNING.shortlist;
    return this.askable.length <= Math.max(everyone, first * size);
  }

  /**
   * The `rivals`, and newcomers for a list of `size` anchors: those who add most to the anchors that
   * are `asked`. Ascending, so that ties go to the smallest id.
   */
  *shortlist(
    round: number,
    size: number,
    asked: readonly Vertex[],
    rivals: readonly Vertex[],
  ): Work<Vertex[]> {
    if (this.takesEveryone(size)) return this.askable;
    const { problem, seed } = this;
    const { leastAnchors, first, newcomers, named, scenariosPerTwoScreenings } = PLANNING.shortlist;
    const anchors = Math.max(leastAnchors, size);
    const job: ScreeningJob = {
      kind: 'screening',
      problem,
      stream: { purpose: 'screening', seed, round, replicates: 1 },
      asked: [...problem.keep, ...asked],
      count: named * anchors,
    };
    const pairs = Math.max(1, Math.round(defaultScenarios(problem) / scenariosPerTwoScreenings));
    const scenarios = Scenarios.areAlike(problem, job.asked) ? 1 : 2 * pairs;
    const screenings: Screening[] = [];
    this.fraction = 0;
    yield* overScenarios(screener, job, this.threads, scenarios, (screening) => {
      this.fraction = screenings.push(screening) / scenarios;
      return scenarios;
    });

    const byGain = { ...problem, costs: new Float64Array(problem.costs.length).fill(1) };
    const strongest = yield* shortlistOf(byGain, screenings, STRONGEST);
    const wanted = (rivals.length === 0 ? first : newcomers) * anchors;
    const found = yield* shortlistOf(problem, screenings, wanted);
    const cheapest = mayOverpay(problem) ? this.cheapest(asked, leastAnchors) : [];
    return [...new Set([...rivals, ...strongest, ...found, ...cheapest])].sort((a, b) => a - b);
  }

  /** By the cost of a yes. They pass no screening, and may yet be enough for the rest of a target. */
  private cheapest(asked: readonly Vertex[], count: number): Vertex[] {
    const { costs, uncertainty } = this.problem;
    const taken = new Set(asked);
    const costOfYes = (vertex: Vertex): number => costs[vertex] / uncertainty.rates[vertex];
    return this.askable
      .filter((vertex) => !taken.has(vertex))
      .sort((a, b) => costOfYes(a) - costOfYes(b))
      .slice(0, count);
  }

  /** It goes on beyond those `wanted`, up to `hoped`, for as long as their kernels are quick to draw again. */
  *draw(round: number, shortlist: readonly Vertex[], wanted: number, hoped = wanted): Work<Draw> {
    const { problem, seed } = this;
    const replicates = replicatesFor(problem, shortlist);
    const stream: Stream = { purpose: 'choosing', seed, round, replicates };
    const job: KernelJob = { kind: 'kernels', problem, stream, shortlist };
    const kernels: ScenarioKernel[] = [];
    let [scenarios, bytes] = [0, 0];
    this.fraction = 0;
    const { mostBytes } = PLANNING.scenarios;
    const { most, scenariosPerWalk } = PLANNING.search;
    yield* overScenarios(kernelMaker, job, this.threads, wanted, (drawn) => {
      kernels.push(...drawn);
      bytes += sumBy(drawn, bytesOf);
      const fitting = (limit: number): number => Math.floor((limit * scenarios) / bytes);
      scenarios++;
      const spare = Math.min(hoped, fitting(most.bytes));
      // A search would have no use for an odd one.
      const grown = Math.max(wanted, spare - (spare % scenariosPerWalk));
      const inAll = bytes < mostBytes ? grown : scenarios;
      this.fraction = Math.min(1, Math.max(scenarios / inAll, bytes / mostBytes));
      return inAll;
    });
    return { kernels, scenarios, mostThreads: Math.max(1, Math.floor(mostBytes / bytes)) };
  }
}

/** So many that a typical candidate accepts in about one replicate of each scenario. */
export function replicatesFor(
  { uncertainty: { rates } }: UncertainProblem,
  shortlist: readonly Vertex[],
): number {
  const rate = shortlist.reduce((sum, vertex) => sum + rates[vertex], 0) / shortlist.length;
  let replicates = 1;
  while (replicates * rate < Math.SQRT1_2 && replicates < PLANNING.scenarios.mostReplicates)
    replicates *= 2;
  return replicates;
}

const BYTES_OF_OBJECTS = 10_000;

/** With the state that is kept on it. */
function bytesOf({ need, peers, arcs, ownNodes }: ScenarioKernel): number {
  return (
    BYTES_OF_OBJECTS +
    70 * need.length +
    4 * (peers.targets.length + arcs.targets.length) +
    20 * ownNodes.length
  );
}
