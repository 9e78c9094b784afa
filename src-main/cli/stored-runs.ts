/** All that loads SQLite. Only a command with `--workspace` imports it. */
import { existsSync } from 'node:fs';
import { homedir } from 'node:os';
import { basename, join } from 'node:path';
import type { AnchorSetId, RunId } from '../../src-shared/api/common';
import { InputError } from '../../src-shared/errors';
import type { Solution } from '../../src-shared/solution';
import { newAnchors } from '../jobs/campaign/replace-declined';
import { storeNetwork, storeTable } from '../jobs/import-job';
import { storedGreedyList } from '../jobs/insights/yardsticks';
import { QueryContext, type LoadedAnchorSet } from '../jobs/query-context';
import { improvementOf, type RunResult } from '../jobs/run/run-control';
import { executeStoredRun } from '../jobs/run/stored-run';
import { backupNoteOf } from '../workspace/backups';
import type { Topology } from '../workspace/graph-store';
import { firstWarningOf } from '../workspace/location';
import { Workspace } from '../workspace/workspace';
import type { FileProblem } from './file-problem';
import type { OutFlags, WorkspaceFlags } from './flags';
import { checkOut } from './out-file';
import { presentRun } from './run-view';
import { note } from './terminal/output';
import { terminalControl, type Runner, type ShownRun } from './work';

/** A command outlasts another program's long transaction, where the window could not wait. */
const PATIENCE_MS = 30_000;

/** The same that Electron gives the app. */
function settingsFolder(): string {
  const { APPDATA, XDG_CONFIG_HOME } = process.env;
  if (process.platform === 'darwin') return join(homedir(), 'Library/Application Support/Holdfast');
  const settings = process.platform === 'win32' ? APPDATA : XDG_CONFIG_HOME;
  return join(settings || join(homedir(), '.config'), 'Holdfast');
}

export async function withWorkspace<Result>(
  path: string,
  use: (workspace: Workspace) => Result | Promise<Result>,
  { create = false } = {},
): Promise<Result> {
  const workspace = Workspace.open(path, { create, patienceMs: PATIENCE_MS });
  try {
    const backupNote = backupNoteOf(workspace.db);
    if (backupNote !== null) note(backupNote);
    const warning = firstWarningOf(workspace.path, settingsFolder());
    if (warning !== null) note(warning);
    return await use(workspace);
  } finally {
    workspace.close();
  }
}

export async function storedRunner(
  workspace: Workspace,
  problem: FileProblem,
  comparing: boolean,
): Promise<Runner> {
  const { source, imported, members, network, coreness } = problem;
  const { name, report, recipe } = source;
  const graph = await storeNetwork(
    workspace,
    { name, sourceName: name, network: imported, report, recipe, coreness },
    { reuse: true },
  );
  if (members.table.length > 0) await storeTable(workspace, graph, members.table);
  // A label that was chosen earlier stays, unless the flags choose another.
  const label = network.labelColumn;
  if (label !== imported.labelColumn) workspace.graphs.setLabel(graph, label);
  const comparison = comparing ? workspace.runs.nextComparison() : undefined;
  return async (prepared) => {
    const run = await workspace.runs.create({ ...prepared, graph, name: null, comparison });
    return continueRun(workspace, run, problem);
  };
}

/** Works on the run that `claim` takes for this process: `source` itself, or one that follows it. */
export async function workOn(
  source: RunId,
  flags: WorkspaceFlags & OutFlags,
  claim: (context: QueryContext) => RunId | Promise<RunId>,
): Promise<void> {
  const { problem, result } = await withWorkspace(flags.workspace, async (workspace) => {
    await checkStoredOut(workspace, source, flags);
    const context = new QueryContext(workspace);
    const run = await claim(context);
    const problem = context.run(run);
    return { problem, result: await continueRun(workspace, run, problem) };
  });
  await presentRun(problem, result, flags);
}

/** A workspace knows only the name of a graph's file, so any file of that name is spared. */
export async function checkStoredOut(
  workspace: Workspace,
  run: RunId,
  flags: WorkspaceFlags & OutFlags,
): Promise<void> {
  const { sourceName } = workspace.graphs.get(workspace.runs.summary(run).graph);
  const { out } = flags;
  if (out !== undefined && basename(out) === sourceName && existsSync(out)) {
    throw new InputError(
      `--out would overwrite ${out}, and the graph was imported from a file of that name. Choose another.`,
    );
  }
  await checkOut(flags);
}

async function continueRun(
  workspace: Workspace,
  run: RunId,
  topology: Topology,
): Promise<ShownRun> {
  const control = terminalControl(workspace.runs.get(run).settings);
  const result = await executeStoredRun(workspace, run, control, topology);
  return { ...result, ...storedFacts(new QueryContext(workspace), run, result.solution) };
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
    greedy: storedGreedyList(context.workspace, run),
    answers: context.answers(run),
    ...(detail.parent !== null && { newAnchors: newAnchors(context, detail, anchors) }),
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
