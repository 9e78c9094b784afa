/** Works on a run until it ends or is paused: drives the solver in slices, keeps its time, and saves as it goes. */
import { setImmediate } from 'node:timers/promises';
import type { RunProgress } from '../../../src-shared/api/runs';
import { messageOf } from '../../../src-shared/errors';
import { METHODS } from '../../../src-shared/methods';
import type { Ending, RunSettings } from '../../../src-shared/run-settings';
import type { Solution } from '../../../src-shared/solution';
import { isBetter, type Problem } from '../../engine/problem/problem';
import { openSolver, SnapshotError, type Slice, type Solver } from '../../engine/solver';
import { isPassingFault } from '../../workspace/errors';
import type { Tally } from '../../workspace/run-states';
import { unstoredRecord, type RunRecord } from './run-record';
import { WorkClock } from './work-clock';

export type Progress = Omit<RunProgress, 'run'> & { gain: number | null };

export interface Improvement {
  seconds: number;
  gain: number;
  size: number;
}

export interface RunControl {
  /** Aborting pauses the run. */
  signal?: AbortSignal;
  threadEntry?: string;
  onProgress?(progress: Progress): void;
  onImprovement?(found: Improvement): void;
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
const STARTED_AGAIN = 'No snapshot could be read, so the method started again.';
const CHOOSES_BLIND = 'Keeps to the budget, but does not choose by costs or values.';

export async function executeRun(
  problem: Problem,
  settings: RunSettings,
  control: RunControl = {},
  record: RunRecord = unstoredRecord(settings),
): Promise<RunResult> {
  const clock = new WorkClock(record.tally.seconds);
  const { solver, remark } = await resumeSolver(problem, settings, record, control);
  try {
    const remarks = [remark, ignoresWeights(problem, settings) ? CHOOSES_BLIND : null];
    return await new RunDriver(settings, solver, record, clock, control, remarks).work();
  } finally {
    await solver.close();
  }
}

function ignoresWeights({ campaign }: Problem, settings: RunSettings): boolean {
  return !METHODS[settings.method].weighted && Boolean(campaign.costs ?? campaign.values);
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

  constructor(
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
  }

  async work(): Promise<RunResult> {
    let solution: Solution | undefined;
    try {
      const ending = await this.advanceToEnd();
      // Before the list is scored, which takes seconds on a large graph.
      this.save();
      solution = this.best ?? this.solver.best();
      const isBlank = solution.anchors.length === 0 && (ending ?? 'timed-out') === 'timed-out';
      if (!this.best && !isBlank) this.record.save?.({ tally: this.tally, list: solution });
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
      this.takeIn(slice);
      if (slice.ending) return slice.ending;
      this.report(slice, anytime ? limit : null);
      await setImmediate();
    }
    return null;
  }

  private takeIn({ steps, baseline, remark, improvement }: Slice): void {
    const seconds = this.clock.read();
    this.tally = {
      seconds,
      steps,
      baseline: this.tally.baseline ?? baseline,
      remark: [...this.ownRemarks, remark].filter(Boolean).join(' ') || null,
    };
    // After a fall back to an older snapshot, the method finds again what is stored already.
    if (improvement && this.beatsBest(improvement)) {
      this.best = improvement;
      this.save(improvement);
      const { gain, anchors } = improvement;
      this.control.onImprovement?.({ seconds, gain, size: anchors.length });
    } else if (seconds - this.savedAt >= SNAPSHOT_SECONDS) this.save();
  }

  private beatsBest(list: Solution): boolean {
    const { kind, amount } = this.settings.goal;
    return (
      !this.best || isBetter({ target: kind === 'target' ? amount : Infinity }, list, this.best)
    );
  }

  private report({ phase, fraction, anchors }: Slice, limit: number | null): void {
    const { seconds, steps } = this.tally;
    this.control.onProgress?.({
      phase,
      fraction: limit === null ? fraction : Math.min(1, Math.max(seconds / limit, fraction ?? 0)),
      seconds,
      steps,
      anchors,
      gain: this.best?.gain ?? null,
    });
  }

  private save(list?: Solution): void {
    this.record.save?.({ tally: this.tally, snapshot: this.solver.snapshot(), list });
    this.savedAt = this.tally.seconds;
  }
}
