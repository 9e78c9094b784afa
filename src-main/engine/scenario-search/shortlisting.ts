/** The two steps before any choice under uncertainty: draw up a shortlist, and draw its kernels. */
import type { Vertex } from '../../../src-shared/graph';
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
}

/** It depends on the graph alone: a scenario costs more the larger the graph is, and the denser. */
export function defaultScenarios({ graph }: UncertainProblem): number {
  const { scale, usualDegree, least, most } = PLANNING.scenarios;
  const density = Math.max(1, (2 * graph.edgeCount) / graph.vertexCount / usualDegree);
  const count = scale / Math.sqrt(density * Math.sqrt(sizeOf(graph)));
  return least * Math.round(Math.max(least, Math.min(most, count)) / least);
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
    const { first, leastAnchors } = PLANNING.shortlist;
    return this.askable.length <= first * Math.max(leastAnchors, size);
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
    const { leastAnchors, first, newcomers, named } = PLANNING.shortlist;
    const anchors = Math.max(leastAnchors, size);
    const job: ScreeningJob = {
      kind: 'screening',
      problem,
      stream: { purpose: 'screening', seed, round, replicates: 1 },
      asked: [...problem.keep, ...asked],
      count: named * anchors,
      followUps: Math.ceil(PLANNING.shortlist.followUps * Math.max(size - asked.length, size / 4)),
    };
    const scenarios = Scenarios.areAlike(problem, job.asked) ? 1 : PLANNING.shortlist.screenings;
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

  /** `users` is how many threads will keep a state on each kernel. */
  *draw(round: number, shortlist: readonly Vertex[], wanted: number, users = 1): Work<Draw> {
    const { problem, seed } = this;
    const replicates = replicatesFor(problem, shortlist);
    const stream: Stream = { purpose: 'choosing', seed, round, replicates };
    const job: KernelJob = { kind: 'kernels', problem, stream, shortlist };
    const kernels: ScenarioKernel[] = [];
    let [scenarios, bytes] = [0, 0];
    this.fraction = 0;
    yield* overScenarios(kernelMaker, job, this.threads, wanted, (drawn) => {
      kernels.push(...drawn);
      bytes += drawn.reduce((sum, kernel) => sum + users * bytesOf(kernel), 0);
      this.fraction = Math.max(++scenarios / wanted, bytes / PLANNING.scenarios.mostBytes);
      return this.fraction < 1 ? wanted : scenarios;
    });
    return { kernels, scenarios };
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
    100 * need.length +
    4 * (peers.targets.length + arcs.targets.length) +
    20 * ownNodes.length
  );
}
