/** Runs that live in a workspace. Only a command with `--workspace` imports this. */
import type { AnchorSetId, Backtest, BacktestId, GraphId, RunId } from '../../src-shared/api';
import { InputError } from '../../src-shared/errors';
import type { Solution } from '../../src-shared/solution';
import { rememberColumns } from '../campaign/export/chosen-columns';
import { refuseToOverwriteInput } from '../campaign/export/spared-files';
import { campaignSubject, knownOf } from '../campaign/export/subject';
import { storeNetwork, storeTable } from '../campaign/graphs/store-network';
import type { CheckedRun } from '../campaign/runs/new-run';
import { QueryContext, type LoadedAnchorSet } from '../campaign/stored/query-context';
import { improvementOf, type RunResult } from '../jobs/run/run-control';
import { executeStoredRun } from '../jobs/run/stored-run';
import type { Topology } from '../workspace/graph-store';
import type { Workspace } from '../workspace/workspace';
import type { FileProblem } from './file-problem';
import type { OutFlags, WorkspaceFlags } from './flags';
import { checkColumns, checkOut, inputsOf } from './out-file';
import { presentRun } from './run-view';
import { note } from './terminal/output';
import { withWorkspace } from './with-workspace';
import { terminalControl, type Runner, type RunnerFlags, type ShownRun } from './work';

/** With its tables, unless the workspace has that graph already. */
async function storeGraphOf(
  workspace: Workspace,
  problem: FileProblem,
  flags: RunnerFlags,
): Promise<GraphId> {
  const { source, imported, members, network, coreness } = problem;
  const { name, report, recipe } = source;
  const graph = await storeNetwork(
    workspace,
    { name, sourceName: name, network: imported, report, recipe, coreness },
    { reuse: true },
  );
  workspace.inputFiles.add([...problem.files, ...inputsOf(flags)]);
  const table = members.table.map((column) => ({ ...column, isOfRun: true }));
  if (table.length > 0) await storeTable(workspace, graph, table);
  // A label that was chosen earlier stays, unless the flags choose another.
  const label = network.labelColumn;
  if (label !== imported.labelColumn) workspace.graphs.setLabel(graph, label);
  return graph;
}

export function storeBacktest(
  path: string,
  first: FileProblem,
  result: Backtest,
  flags: RunnerFlags,
): Promise<BacktestId> {
  const store = async (workspace: Workspace): Promise<BacktestId> => {
    const graph = await storeGraphOf(workspace, first, flags);
    workspace.doNotContact.add(first.optOuts ?? []);
    return workspace.backtests.add(graph, first.plan, result);
  };
  return withWorkspace(path, store, { create: true });
}

export async function storedRunner(
  workspace: Workspace,
  problem: FileProblem,
  flags: RunnerFlags,
): Promise<Runner> {
  const { members, network, barred, optOuts } = problem;
  if (flags.out !== undefined) await refuseToOverwriteInput(workspace, flags.out, members);
  const graph = await storeGraphOf(workspace, problem, flags);
  const names = members.table.map((column) => column.name);
  const columns = workspace.columns.forRun(graph, names, network.labelColumn);
  const comparison = flags.comparing ? workspace.runs.nextComparison() : undefined;
  return async (prepared) => {
    const draft = { ...prepared, graph, name: null, comparison, columns, barred, optOuts };
    return continueRun(workspace, await workspace.runs.create(draft), problem, flags);
  };
}

/** Queues a run on a stored graph, once its export is known to be possible. */
export async function startChecked(
  context: QueryContext,
  run: CheckedRun,
  flags: OutFlags,
): Promise<RunId> {
  await checkColumns({ ...run, network: context.graph(run.graph, run.columns).network }, flags);
  run.notes.forEach(note);
  return context.workspace.runs.create(run);
}

/** Works on the run that `claim` takes for this process: `source` itself, or one that follows it. */
export async function workOn(
  source: RunId,
  flags: WorkspaceFlags & OutFlags,
  claim: (context: QueryContext) => RunId | Promise<RunId>,
): Promise<void> {
  const { problem, result } = await withWorkspace(flags.workspace, async (workspace) => {
    const context = new QueryContext(workspace);
    await checkStoredOut(context, source, flags);
    const run = await claim(context);
    const problem = context.run(run);
    return { problem, result: await continueRun(workspace, run, problem, flags) };
  });
  await presentRun(problem, result, flags);
}

export async function checkStoredOut(
  context: QueryContext,
  run: RunId,
  flags: WorkspaceFlags & OutFlags,
  graphFile?: string,
): Promise<void> {
  const { workspace } = context;
  const { graph } = workspace.runs.summary(run);
  await checkOut(flags, graphFile);
  if (flags.out !== undefined)
    await refuseToOverwriteInput(workspace, flags.out, context.members(graph));
}

async function continueRun(
  workspace: Workspace,
  run: RunId,
  topology: Topology,
  { out, ...flags }: OutFlags,
): Promise<ShownRun> {
  if (out !== undefined) rememberColumns(workspace, run, { ...flags, path: out });
  const control = terminalControl(workspace.runs.get(run).settings);
  const result = await executeStoredRun(workspace, run, control, topology);
  const context = new QueryContext(workspace);
  const isOfCampaign = out !== undefined && workspace.runs.summary(run).launch !== null;
  return {
    ...result,
    ...storedFacts(context, run, result.solution),
    ...(isOfCampaign && { callList: campaignSubject(context, run) }),
  };
}

/** What only the workspace knows of a run and its list. */
export function storedFacts(
  context: QueryContext,
  run: RunId,
  { anchors }: Solution,
): Omit<ShownRun, keyof RunResult> {
  const detail = context.workspace.runs.get(run);
  return {
    run,
    settings: detail.settings,
    improvements: detail.anchorSets.filter(({ origin }) => origin === 'method').map(improvementOf),
    barred: detail.barred,
    ...knownOf(context, run, anchors),
  };
}

/** The named anchor set of a run, or its best. */
export function anchorSetOf(context: QueryContext, run: RunId, id?: AnchorSetId): LoadedAnchorSet {
  const { best, anchorSets, status } = context.workspace.runs.get(run);
  const set = id === undefined ? best : anchorSets.find((each) => each.id === id);
  if (set) return context.anchorSet(set.id);
  throw new InputError(
    id === undefined
      ? `Run ${run} is ${status} and has no anchors yet. Let it work with \`holdfast resume\`.`
      : `Run ${run} has no anchor set ${id}. \`holdfast show\` lists its sets.`,
  );
}
