/** A run that lives in a workspace. */
import { isDeepStrictEqual } from 'node:util';
import type { RunId, RunSummary } from '../../../src-shared/api';
import { messageOf } from '../../../src-shared/errors';
import { loadTopology } from '../../campaign/stored/query-context';
import { isPassingFault } from '../../workspace/errors';
import type { Topology } from '../../workspace/graph-store';
import type { Owner } from '../../workspace/owners';
import type { RunOutcome } from '../../workspace/run-states';
import type { Workspace } from '../../workspace/workspace';
import { loadingProgress, type RunControl, type RunResult } from './run-control';
import { executeRun } from './run-job';
import type { Checkpoint, RunRecord } from './run-record';

/** Works on a run that this process has queued, and lets go of it however the work ends. */
export async function executeStoredRun(
  workspace: Workspace,
  run: RunId,
  control: RunControl = {},
  loaded?: Topology,
): Promise<RunResult> {
  try {
    const result = await workOnRun(workspace, run, workspace.owners.self(), control, loaded);
    workspace.states.release(run, result);
    return result;
  } catch (error) {
    workspace.states.release(run, outcomeOfFailure(error));
    throw error;
  }
}

/** Works on a run for its owner, who may be another process, and who has to release it. */
export async function workOnRun(
  workspace: Workspace,
  run: RunId,
  owner: Owner,
  control: RunControl,
  loaded?: Topology,
): Promise<RunResult> {
  workspace.states.start(run, owner);
  const summary = workspace.runs.summary(run);
  const report = (fraction: number): void =>
    control.onProgress?.(loadingProgress(summary, fraction));
  const { graph, coreness } = loaded ?? loadTopology(workspace, summary.graph, report);
  const { campaign, startFrom } = workspace.inputs.read(run, graph.vertexCount);
  const record = { ...recordOf(workspace, summary, owner), startFrom };
  return executeRun({ graph, coreness, campaign }, summary.settings, control, record);
}

export function outcomeOfFailure(error: unknown): RunOutcome {
  return { status: isPassingFault(error) ? 'paused' : 'failed', message: messageOf(error) };
}

function recordOf(
  workspace: Workspace,
  summary: RunSummary,
  owner: Owner,
): Omit<RunRecord, 'startFrom'> {
  const { db, runs, states, anchorSets, snapshots } = workspace;
  const { id: run, seconds, steps, baseline, restarts, remark, best } = summary;
  const stored = best && anchorSets.read(best.id);

  function save({ tally, snapshot, list, greedyList }: Checkpoint): void {
    db.change('runs', () => {
      const before = runs.summary(run);
      states.tally(run, owner, tally);
      if (snapshot) snapshots.add(run, snapshot);
      if (!list) return;
      const { best } = before;
      // A list that comes again has been measured since it was found.
      const isAgain =
        best &&
        before.baseline &&
        isDeepStrictEqual(anchorSets.read(best.id).anchors, list.anchors);
      if (best && (isAgain || !before.baseline)) anchorSets.delete(best.id);
      const seconds = isAgain ? best.seconds : tally.seconds;
      for (const added of greedyList ? [greedyList, list] : [list])
        anchorSets.add({ run, origin: 'method', name: null, seconds }, added);
      anchorSets.thin(run, list.anchors.length);
    });
  }

  return {
    tally: { seconds, steps, baseline, restarts, remark },
    best: baseline && stored,
    quickList: baseline ? null : stored,
    snapshots: snapshots.exist(run) ? snapshots.intact(run) : null,
    timeLimit: () => runs.summary(run).settings.seconds,
    save,
  };
}
