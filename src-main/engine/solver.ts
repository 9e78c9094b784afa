/** Drives a method in slices, and lets no list out without a full peel. */
import { isDeepStrictEqual } from 'node:util';
import type { Vertex } from '../../src-shared/graph';
import type { Ending, RunSettings } from '../../src-shared/run-settings';
import type { Restarts, Score, Solution } from '../../src-shared/solution';
import { finish, Sliced, type Work } from './basics/work';
import { Scenarios } from './cores/scenarios';
import { verifiedSolution } from './cores/scoring';
import { Selection } from './cores/selection';
import { METHOD_LOADERS, PLANNING_LOADERS } from './methods';
import type { AnchorList, MethodRun } from './methods/method';
import {
  affordableCountOf,
  scaleProblem,
  type Problem,
  type ScaledProblem,
} from './problem/problem';
import { encodeSnapshot } from './problem/snapshot';
import type { MoveCounts } from './search/moves';

export { SnapshotError } from './problem/snapshot';

export interface SolverOptions {
  readonly snapshot?: Uint8Array;
  /** Earlier lists for `search` to start from. They are in the snapshot from then on. */
  readonly startFrom?: readonly (readonly Vertex[])[];
  /** The list that a resumed run has stored. */
  readonly stored?: readonly Vertex[];
  /** The built `thread-entry.ts`. Without it all work is done on one thread, with the same results. */
  readonly threadEntry?: string;
  /** What a resumed run has scored already, which spares it a few peels. */
  readonly scored?: { readonly best: Solution; readonly baseline: Score };
}

export interface Slice {
  readonly ending: Ending | null;
  /** An anytime method's new best list. The first is greedy's, unless it has a better one by then. */
  readonly improvement: Solution | null;
  /** With a first improvement that is not greedy's list. */
  readonly greedyList: Solution | null;
  /** Before that: a whole list that stands in for greedy's. */
  readonly quickList: Solution | null;
  /** A list has been found, and is still being scored. */
  readonly isScoring: boolean;
  /** Greedy's result, once an anytime method has it. */
  readonly baseline: Score | null;
  readonly phase: string;
  readonly fraction: number | null;
  readonly isPrelude: boolean;
  readonly steps: number;
  readonly anchors: number;
  readonly remark: string | null;
  /** Null for a method that does not restart. */
  readonly restarts: Restarts | null;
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
    stored: options.stored,
    threads: { count: settings.threads, entry: options.threadEntry ?? null },
  };
  const loadPlanning = PLANNING_LOADERS[settings.method];
  const plans = loadPlanning !== undefined && Scenarios.matter(scaled);
  const run = plans
    ? (await loadPlanning())({ ...input, problem: scaled })
    : (await METHOD_LOADERS[settings.method]())({ ...input, problem: scaled });
  return new Solver(scaled, settings, run, options.scored, plans);
}

/** A list is checked within the slice that found it, unless that takes this much longer. */
const CHECK_MILLISECONDS = 200;

interface Found {
  readonly solution: Solution;
  readonly greedyList: Solution | null;
}

export class Solver {
  private readonly work: Sliced<Ending>;
  /** While a new list is being checked, the method waits. */
  private check: Sliced<Found> | null = null;
  private baseline: Score | null = null;
  private checked: { list: AnchorList; solution: Solution } | null = null;

  constructor(
    private readonly problem: ScaledProblem,
    private readonly settings: RunSettings,
    private readonly run: MethodRun,
    private readonly scored: SolverOptions['scored'],
    /** Its lists are better by their expected gain, and it shows none that is worse than the stored one. */
    readonly plans: boolean,
  ) {
    this.work = new Sliced(run.work());
  }

  /** Works for about this long, and at least one step. */
  async advance(milliseconds: number): Promise<Slice> {
    const { run } = this;
    // The quick list and greedy's list are each reported by themselves, before anything improves on them.
    const hasFirstList = (): boolean => !this.baseline && this.hasNewList();
    if (!this.check) await this.work.workUntil(performance.now() + milliseconds, hasFirstList);
    const progress = run.progress();
    const { baseline, restarts, steps = 0 } = progress;
    const limit = this.settings.steps;
    const { fraction = limit === null ? null : Math.min(1, steps / limit) } = progress;
    if (this.hasNewList()) this.check ??= new Sliced(this.checking(run.list(), baseline));
    const found = (await this.check?.workUntil(performance.now() + CHECK_MILLISECONDS)) ?? null;
    if (found) this.check = null;
    return {
      ending: this.check ? null : this.work.result,
      improvement: found && baseline ? found.solution : null,
      greedyList: found?.greedyList ?? null,
      quickList: found && !baseline ? found.solution : null,
      isScoring: this.check !== null,
      baseline: this.baseline,
      phase: progress.phase,
      fraction,
      isPrelude: progress.isPrelude ?? false,
      steps,
      anchors: run.list().anchors.length,
      remark: progress.remark ?? null,
      restarts: restarts ? unscaledRestarts(this.problem, restarts) : null,
      moves: progress.moves,
    };
  }

  /** The list for a run that stops here. */
  *conclude(): Work<Solution> {
    const list = this.run.conclude ? yield* this.run.conclude() : this.run.list();
    return list === this.checked?.list ? this.checked.solution : yield* this.solutionOf(list);
  }

  best(): Solution {
    return finish(this.conclude());
  }

  snapshot(): Uint8Array {
    return encodeSnapshot(this.settings.method, this.problem, this.run.snapshot());
  }

  async close(): Promise<void> {
    this.work.abandon();
    await this.run.close?.();
  }

  private hasNewList(): boolean {
    const { baseline, hasQuickList } = this.run.progress();
    // A quick list that holds out against greedy's is new as an improvement.
    if (baseline && !this.baseline) return true;
    return Boolean(baseline ?? hasQuickList) && this.run.list() !== this.checked?.list;
  }

  private *checking(list: AnchorList, baseline: readonly Vertex[] | undefined): Work<Found> {
    const solution = yield* this.solutionOf(list);
    let greedyList: Solution | null = null;
    if (baseline && !this.baseline) {
      if (!this.scored && !isDeepStrictEqual(baseline, list.anchors))
        greedyList = yield* this.solutionOf({ anchors: baseline });
      const { gain, cost } = this.scored?.baseline ?? greedyList ?? solution;
      this.baseline = { gain, cost };
    }
    this.checked = { list, solution };
    return { solution, greedyList };
  }

  private *solutionOf({ anchors, curve }: AnchorList): Work<Solution> {
    if (isDeepStrictEqual(anchors, this.scored?.best.anchors) && this.scored)
      return this.scored.best;
    curve ??= anchors.length > 0 ? (yield* Selection.build(this.problem, anchors)).curve : [];
    // Costs that were rounded down may add up to a hair over the budget.
    const count = affordableCountOf(this.problem, anchors);
    return yield* verifiedSolution(this.problem, anchors.slice(0, count), curve.slice(0, count));
  }
}

function unscaledRestarts(
  { unitsPerValue, unitsPerCost }: ScaledProblem,
  { count, latest }: Restarts,
): Restarts {
  const scores = latest.map(({ gain, cost }) => ({
    gain: gain / unitsPerValue,
    cost: cost / unitsPerCost,
  }));
  return { count, latest: scores };
}
