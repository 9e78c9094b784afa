/** Works on a run until it ends or is paused, from its snapshot if it has one. */
import { METHODS } from '../../../src-shared/methods';
import { objectiveOf } from '../../../src-shared/objective';
import type { RunSettings } from '../../../src-shared/run-settings';
import { costCurveOf, scaleProblem, type Problem } from '../../engine/problem/problem';
import { openSolver, SnapshotError, type Solver } from '../../engine/solver';
import type { RunControl, RunResult } from './run-control';
import { RunDriver } from './run-driver';
import { unstoredRecord, type RunRecord } from './run-record';
import { WorkClock } from './work-clock';

const STARTED_AGAIN = 'No snapshot could be read, so the method started again.';
const CHOOSES_BLIND = 'Keeps to the budget, but does not choose by costs or values.';
const CHOOSES_AS_EVER = 'The method is scored by the core, but does not choose by it.';
const CHOOSES_PER_COST = 'Does not choose by values.';

export async function executeRun(
  problem: Problem,
  settings: RunSettings,
  control: RunControl = {},
  kept: RunRecord = unstoredRecord(settings),
): Promise<RunResult> {
  const record = withoutMispricedList(problem, settings, kept);
  const clock = new WorkClock(record.tally.seconds);
  const { solver, remark } = await resumeSolver(problem, settings, record, control);
  try {
    const remarks = [remark, ...remarksOn(problem, settings)];
    return await new RunDriver(problem, settings, solver, record, clock, control, remarks).work();
  } finally {
    await solver.close();
  }
}

/** A list from before format 7 may have had its costs rounded away. Such a list is none to beat. */
function withoutMispricedList(
  problem: Problem,
  { goal }: RunSettings,
  record: RunRecord,
): RunRecord {
  const list = record.best ?? record.quickList;
  if (!list || !problem.campaign.costs) return record;
  const scaled = scaleProblem(problem, goal);
  const cost = costCurveOf(scaled, list.anchors).at(-1) ?? 0;
  if (!scaled.costRounding?.hasStandIns || cost === list.cost) return record;
  const tally = { ...record.tally, baseline: null, restarts: null };
  return { ...record, tally, best: null, quickList: null };
}

/** Where the method is judged by something that it does not choose by. */
function remarksOn({ campaign }: Problem, settings: RunSettings): (string | null)[] {
  const { weighted, perCost, plans } = METHODS[settings.method];
  const { costs, values, uncertainty } = campaign;
  const nobodyLeaves = uncertainty?.leaveChances ? 'nobody leaves, ' : '';
  return [
    !weighted && !perCost && (costs ?? values) ? CHOOSES_BLIND : null,
    perCost && values ? CHOOSES_PER_COST : null,
    !weighted && objectiveOf(campaign).coreName ? CHOOSES_AS_EVER : null,
    !plans && !perCost && uncertainty
      ? `Chooses as if ${nobodyLeaves}all say yes and no tie goes.`
      : null,
  ];
}

/** From the newest snapshot that holds up; failing all, from the start with the best list in hand. */
async function resumeSolver(
  problem: Problem,
  settings: RunSettings,
  { snapshots, best, quickList, startFrom, tally }: RunRecord,
  { threadEntry }: RunControl,
): Promise<{ solver: Solver; remark: string | null }> {
  const scored = best && tally.baseline ? { best, baseline: tally.baseline } : undefined;
  const options = { threadEntry, stored: (best ?? quickList)?.anchors };
  for (const snapshot of snapshots ?? []) {
    try {
      const solver = await openSolver(problem, settings, { ...options, snapshot, scored });
      return { solver, remark: null };
    } catch (error) {
      if (!(error instanceof SnapshotError)) throw error;
    }
  }
  const lists = best ? [best.anchors, ...startFrom] : startFrom;
  const solver = await openSolver(problem, settings, { ...options, startFrom: lists });
  return { solver, remark: snapshots ? STARTED_AGAIN : null };
}
