/** Drives a method in slices, and lets no list out without a full peel. */
import { isDeepStrictEqual } from 'node:util';
import type { Vertex } from '../../src-shared/graph';
import type { MethodName } from '../../src-shared/methods';
import type { Ending, RunSettings } from '../../src-shared/run-settings';
import type { Score, Solution } from '../../src-shared/solution';
import { finish, Sliced, type Work } from './basics/work';
import { totalsInUnits, unscaled, verifiedSolution } from './cores/scoring';
import { Selection } from './cores/selection';
import { METHOD_LOADERS, PLANNING_LOADERS } from './methods';
import type { AnchorList, MethodRun } from './methods/method';
import { isInDoubt, scaleProblem, type Problem, type ScaledProblem } from './problem/problem';
import { encodeSnapshot } from './problem/snapshot';
import type { MoveCounts } from './search/annealer';

export { SnapshotError } from './problem/snapshot';

export interface SolverOptions {
  readonly snapshot?: Uint8Array;
  /** Earlier lists for `search` to start from. They are in the snapshot from then on. */
  readonly startFrom?: readonly (readonly Vertex[])[];
  /** The built `thread-entry.ts`. Without it all work is done on one thread, with the same results. */
  readonly threadEntry?: string;
}

export interface Slice {
  readonly ending: Ending | null;
  /** An anytime method's new best list. The first is greedy's, or on resuming the snapshot's best. */
  readonly improvement: Solution | null;
  /** Greedy's result, once an anytime method has it. */
  readonly baseline: Score | null;
  readonly phase: string;
  readonly fraction: number | null;
  readonly steps: number;
  readonly anchors: number;
  readonly remark: string | null;
  /** For the benchmark: how `search` has fared with each move since the solver was opened. */
  readonly moves?: MoveCounts;
}

/** Throws `SnapshotError` if the snapshot is damaged. */
export async function openSolver(
  problem: Problem,
  settings: RunSettings,
  options: SolverOptions = {},
): Promise<Solver> {
  const scaled = scaleProblem(problem, settings.goal);
  const { snapshot } = options;
  // Loaded only now, since its schemas take longer to load than a small graph takes to solve.
  const saved =
    snapshot &&
    (await import('./problem/snapshot-reader')).readSnapshot(snapshot, settings.method, scaled);
  const input = {
    settings,
    saved: saved ?? null,
    startFrom: options.startFrom ?? [],
    threads: { count: settings.threads, entry: options.threadEntry ?? null },
  };
  const loadPlanning = PLANNING_LOADERS[settings.method];
  const run =
    loadPlanning && isInDoubt(scaled)
      ? (await loadPlanning())({ ...input, problem: scaled })
      : (await METHOD_LOADERS[settings.method]())({ ...input, problem: scaled });
  return new Solver(scaled, settings.method, run);
}

/** A list is checked within the slice that found it, unless that takes this much longer. */
const CHECK_MILLISECONDS = 400;

export class Solver {
  private readonly work: Sliced<Ending>;
  /** While a new list is being checked, the method waits. */
  private check: Work<Solution> | null = null;
  private baseline: Score | null = null;
  private improved: { list: AnchorList; solution: Solution } | null = null;

  constructor(
    private readonly problem: ScaledProblem,
    private readonly method: MethodName,
    private readonly run: MethodRun,
  ) {
    this.work = new Sliced(run.work());
  }

  /** Works for about this long, and at least one step. */
  async advance(milliseconds: number): Promise<Slice> {
    // Greedy's list is reported by itself, before anything improves on it.
    const hasNewBaseline = (): boolean => !this.baseline && !!this.run.progress().baseline;
    if (!this.check) await this.work.workUntil(performance.now() + milliseconds, hasNewBaseline);
    const { phase, fraction, steps = 0, remark = null, baseline, moves } = this.run.progress();
    const list = this.run.list();
    if (baseline && list !== this.improved?.list) this.check ??= this.checking(list, baseline);
    const improvement = this.checkUntil(performance.now() + CHECK_MILLISECONDS);
    return {
      ending: this.check ? null : this.work.result,
      improvement,
      baseline: this.baseline,
      phase,
      fraction,
      steps,
      anchors: list.anchors.length,
      remark,
      moves,
    };
  }

  best(): Solution {
    const list = this.run.list();
    return list === this.improved?.list ? this.improved.solution : finish(this.solutionOf(list));
  }

  snapshot(): Uint8Array {
    return encodeSnapshot(this.method, this.problem.graph, this.run.snapshot());
  }

  async close(): Promise<void> {
    this.work.abandon();
    await this.run.close?.();
  }

  private checkUntil(deadline: number): Solution | null {
    if (!this.check) return null;
    let step = this.check.next();
    while (!step.done && performance.now() < deadline) step = this.check.next();
    if (!step.done) return null;
    this.check = null;
    return step.value;
  }

  private *checking(list: AnchorList, baseline: readonly Vertex[]): Work<Solution> {
    const solution = yield* this.solutionOf(list);
    this.baseline ??= isDeepStrictEqual(solution.anchors, baseline)
      ? { gain: solution.gain, cost: solution.cost }
      : yield* this.scoreOf(baseline);
    this.improved = { list, solution };
    return solution;
  }

  private *solutionOf({ anchors, curve }: AnchorList): Work<Solution> {
    curve ??= anchors.length > 0 ? (yield* Selection.build(this.problem, anchors)).curve : [];
    return yield* verifiedSolution(this.problem, anchors, curve);
  }

  private *scoreOf(anchors: readonly Vertex[]): Work<Score> {
    const { gain, cost } = unscaled(this.problem, yield* totalsInUnits(this.problem, anchors));
    return { gain, cost };
  }
}
