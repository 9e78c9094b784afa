/** Works on a run until it ends or is paused: drives the solver in slices, keeps its time, and saves as it goes. */
import { setImmediate } from 'node:timers/promises';
import { isDeepStrictEqual } from 'node:util';
import type { AnchorSetSummary, RunProgress } from '../../../src-shared/api/runs';
import { messageOf } from '../../../src-shared/errors';
import { METHODS } from '../../../src-shared/methods';
import type { Ending, RunSettings } from '../../../src-shared/run-settings';
import type { Solution } from '../../../src-shared/solution';
import { Sliced } from '../../engine/basics/work';
import { isBetter, scaleUncertainProblem, type Problem } from '../../engine/problem/problem';
import { openSolver, SnapshotError, type Slice, type Solver } from '../../engine/solver';
import { isPassingFault } from '../../workspace/errors';
import type { Tally } from '../../workspace/run-states';
import { unstoredRecord, type RunRecord } from './run-record';
import { WorkClock } from './work-clock';

export type Progress = Omit<RunProgress, 'run'> & {
  /** Of the best list. It is the expected gain where the list has one. */
  gain: number | null;
};

export interface Improvement {
  seconds: number;
  gain: number;
  size: number;
  expectedGain?: number;
}

export function improvementOf({
  seconds,
  gain,
  size,
  expectation,
}: Pick<AnchorSetSummary, 'seconds' | 'gain' | 'size' | 'expectation'>): Improvement {
  return { seconds, gain, size, ...(expectation && { expectedGain: expectation.expectedGain }) };
}

export interface RunControl {
  /** Aborting pauses the run. */
  signal?: AbortSignal;
  threadEntry?: string;
  onProgress?(progress: Progress): void;
  onImprovement?(found: Improvement, list: Solution): void;
}

export interface RunResult extends Tally {
  status: 'paused' | 'finished';
  ending: Ending | null;
  /** Why it paused by itself. */
  message: string | null;
  solution: Solution;
}

const SLICE_SECONDS = 0.1;
/** Half of the 10 s that may be lost at most, which leaves room for a slow slice. */
const SNAPSHOT_SECONDS = 5;
const MEASURING = 'Measuring the expected gain';
const STARTED_AGAIN = 'No snapshot could be read, so the method started again.';
const CHOOSES_BLIND = 'Keeps to the budget, but does not choose by costs or values.';
const CHOOSES_SURE = 'Chooses as if all say yes and no tie goes.';

export async function executeRun(
  problem: Problem,
  settings: RunSettings,
  control: RunControl = {},
  record: RunRecord = unstoredRecord(settings),
): Promise<RunResult> {
  const clock = new WorkClock(record.tally.seconds);
  const { solver, remark } = await resumeSolver(problem, settings, record, control);
  try {
    const remarks = [remark, ...remarksOn(problem, settings)];
    return await new RunDriver(problem, settings, solver, record, clock, control, remarks).work();
  } finally {
    await solver.close();
  }
}

/** Where the method is judged by something that it does not choose by. */
function remarksOn({ campaign }: Problem, settings: RunSettings): (string | null)[] {
  const { weighted, plans } = METHODS[settings.method];
  return [
    !weighted && (campaign.costs ?? campaign.values) ? CHOOSES_BLIND : null,
    !plans && campaign.uncertainty ? CHOOSES_SURE : null,
  ];
}

/** From the newest snapshot that holds up; failing all, from the start with the best list in hand. */
async function resumeSolver(
  problem: Problem,
  settings: RunSettings,
  { snapshots, best, startFrom }: RunRecord,
  { threadEntry }: RunControl,
): Promise<{ solver: Solver; remark: string | null }> {
  for (const snapshot of snapshots ?? []) {
    try {
      const solver = await openSolver(problem, settings, { snapshot, threadEntry });
      return { solver, remark: null };
    } catch (error) {
      if (!(error instanceof SnapshotError)) throw error;
    }
  }
  const lists = best ? [best.anchors, ...startFrom] : startFrom;
  const solver = await openSolver(problem, settings, { startFrom: lists, threadEntry });
  return { solver, remark: snapshots ? STARTED_AGAIN : null };
}

class RunDriver {
  private tally: Tally;
  private best: Solution | null;
  private savedAt: number;
  /** Such a run's lists are measured as they come. Any other's last list is, when it has ended. */
  private readonly isPlanning: boolean;
  /** A resumed method first reports the list that it begins with, which is stored or has been beaten. */
  private awaitsOldList: boolean;
  /** The method has a better list than is stored. A snapshot of that would make it pass for old. */
  private isAhead = false;

  constructor(
    private readonly problem: Problem,
    private readonly settings: RunSettings,
    private readonly solver: Solver,
    private readonly record: RunRecord,
    private readonly clock: WorkClock,
    private readonly control: RunControl,
    private readonly ownRemarks: readonly (string | null)[],
  ) {
    this.tally = record.tally;
    this.best = record.best;
    this.savedAt = record.tally.seconds;
    this.isPlanning = METHODS[settings.method].plans && problem.campaign.uncertainty !== null;
    this.awaitsOldList = record.best !== null;
  }

  async work(): Promise<RunResult> {
    let solution: Solution | undefined;
    try {
      let ending = await this.advanceToEnd();
      // Before the list is scored, which takes seconds on a large graph.
      if (!this.isAhead) this.save();
      solution = this.best ?? this.solver.best();
      const isWhole = ending !== null && ending !== 'timed-out';
      if (isWhole && this.problem.campaign.uncertainty && !solution.expectation) {
        solution = await this.measured(solution);
        if (!solution.expectation) ending = null;
      }
      const isBlank = solution.anchors.length === 0 && !isWhole;
      if (solution !== this.best && !isBlank)
        this.record.save?.({ tally: this.tally, list: solution });
      const status = ending ? 'finished' : 'paused';
      return { ...this.tally, status, ending, message: null, solution };
    } catch (error) {
      if (!isPassingFault(error)) throw error;
      solution ??= this.best ?? this.solver.best();
      return { ...this.tally, status: 'paused', ending: null, message: messageOf(error), solution };
    }
  }

  /** Null when it was paused. */
  private async advanceToEnd(): Promise<Ending | null> {
    const { anytime } = METHODS[this.settings.method];
    while (!this.control.signal?.aborted) {
      // An anytime method always completes greedy's list, so that its result is never below it.
      const limit = anytime && !this.tally.baseline ? null : this.record.timeLimit();
      const left = (limit ?? Infinity) - this.tally.seconds;
      if (left <= 0) return anytime ? 'time-up' : 'timed-out';

      const slice = await this.solver.advance(1000 * Math.min(left, SLICE_SECONDS));
      if (!(await this.takeIn(slice))) break;
      if (slice.ending) return slice.ending;
      this.report(slice, anytime ? limit : null);
      await setImmediate();
    }
    return null;
  }

  /** False if the run was paused while a new list was measured. It is found again on resuming. */
  private async takeIn({ steps, baseline, remark, improvement }: Slice): Promise<boolean> {
    // After a fall back to an older snapshot, the method finds again what is stored already.
    let found = improvement && this.beatsBest(improvement) ? improvement : null;
    this.awaitsOldList &&= !improvement;
    if (found && this.isPlanning) {
      found = await this.measured(found);
      this.isAhead = !found.expectation && this.best !== null;
      if (!found.expectation) return false;
      // The first list is greedy's.
      baseline = { gain: found.expectation.expectedGain, cost: found.cost };
    }
    const seconds = this.clock.read();
    this.tally = {
      seconds,
      steps,
      baseline: this.tally.baseline ?? baseline,
      remark: [...this.ownRemarks, remark].filter(Boolean).join(' ') || null,
    };
    if (found) {
      this.best = found;
      this.save(found);
      this.control.onImprovement?.(
        improvementOf({ ...found, seconds, size: found.anchors.length }),
        found,
      );
    } else if (seconds - this.savedAt >= SNAPSHOT_SECONDS) this.save();
    return true;
  }

  private beatsBest(list: Solution): boolean {
    if (!this.best) return true;
    // The method has judged that. The figures for reporting must have no say in it.
    if (this.isPlanning)
      return !this.awaitsOldList && !isDeepStrictEqual(list.anchors, this.best.anchors);
    const { kind, amount } = this.settings.goal;
    return isBetter({ target: kind === 'target' ? amount : Infinity }, list, this.best);
  }

  /** With its expectation, unless the run is paused first. No time limit cuts this short. */
  private async measured(list: Solution): Promise<Solution> {
    const { Sampler } = await import('../../engine/analysis/expectation');
    const threads = { count: this.settings.threads, entry: this.control.threadEntry ?? null };
    const sampler = new Sampler(scaleUncertainProblem(this.problem), threads);
    const work = new Sliced(sampler.expectationOf(list.anchors));
    while (!this.control.signal?.aborted) {
      const expectation = await work.workUntil(performance.now() + 1000 * SLICE_SECONDS);
      this.tally = { ...this.tally, seconds: this.clock.read() };
      if (expectation) return { ...list, expectation };
      const progress = {
        phase: MEASURING,
        fraction: sampler.fraction,
        anchors: list.anchors.length,
      };
      this.report(progress, this.best && this.record.timeLimit());
      await setImmediate();
    }
    work.abandon();
    return list;
  }

  private report(
    { phase, fraction, anchors }: Pick<Slice, 'phase' | 'fraction' | 'anchors'>,
    limit: number | null,
  ): void {
    const { seconds, steps } = this.tally;
    this.control.onProgress?.({
      phase,
      fraction: limit === null ? fraction : Math.min(1, Math.max(seconds / limit, fraction ?? 0)),
      seconds,
      steps,
      anchors,
      gain: this.best?.expectation?.expectedGain ?? this.best?.gain ?? null,
    });
  }

  private save(list?: Solution): void {
    this.record.save?.({ tally: this.tally, snapshot: this.solver.snapshot(), list });
    this.savedAt = this.tally.seconds;
  }
}
