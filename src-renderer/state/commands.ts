import type {
  Deletion,
  GraphId,
  GraphSummary,
  NewRun,
  PickedFile,
  RunDetail,
  RunId,
  RunSummary,
} from '../../src-shared/api';
import { reusablePlan } from '../../src-shared/campaign';
import { backupsSentence } from '../../src-shared/deletions';
import { OPEN_PLAN } from '../../src-shared/plan';
import { settingsFor } from '../../src-shared/run-settings';
import { SAMPLE_LOG } from '../../src-shared/samples';
import { countOf } from '../text/format';
import { refreshAppState, useAppState } from './app-state';
import { navigate, openDialog, useScreen } from './navigation';
import { call, refresh } from './requests';
import { isSampleLog } from './source-files';
import { toast, toastError, toastWarning } from './toasts';

const SAMPLE_BUDGET = 20;

/** For a command with no place on the screen to show its failure. */
export function attempt(command: () => Promise<unknown>): () => void {
  return () => void command().catch(toastError);
}

/** Nobody should have to name a file before they have seen a result. */
async function ensureWorkspace(): Promise<void> {
  if (useAppState.getState()?.workspace) return;
  await call('workspace.openDefault', {});
  await refreshAppState();
}

export async function startRun(run: NewRun): Promise<void> {
  const started = await call('runs.start', run);
  await refresh('runs.list');
  navigate({ kind: 'run', run: started });
}

/** A run of the same campaign, which starts with the answers and opt-outs of today. */
export function runAgain(
  { id, graph, settings, plan }: RunDetail,
  startFrom: RunId[] = [],
): Promise<void> {
  return startRun({ graph, name: null, settings, ...reusablePlan(plan), startFrom, after: id });
}

export function usualCores(): number {
  return useAppState.getState()?.cores ?? 1;
}

export function warnOfBackups(deletion: Deletion): void {
  const warning = backupsSentence(deletion);
  if (warning !== null) toastWarning(warning);
}

/** From the back of the queue, so that no run starts only to be stopped. */
export async function stopRuns(runs: readonly RunSummary[]): Promise<void> {
  for (const { id } of runs.toSorted((a, b) => b.id - a.id)) await call('runs.stop', { run: id });
}

/** If one is refused, those deleted before it can still be brought back. */
export async function deleteRuns(runs: RunSummary[]): Promise<void> {
  const deleted: RunSummary[] = [];
  const backups = new Set<string>();
  try {
    if (useScreen.getState().kind === 'run') navigate({ kind: 'history', graph: runs[0].graph });
    for (const run of runs) {
      for (const path of (await call('runs.delete', { run: run.id })).backups) backups.add(path);
      deleted.push(run);
    }
  } finally {
    if (deleted.length > 0) {
      toast(`Deleted ${deleted.length === 1 ? deleted[0].name : countOf(deleted.length, 'run')}.`, {
        undo: () => Promise.all(deleted.map(({ id }) => call('runs.restore', { run: id }))),
      });
      warnOfBackups({ backups: [...backups] });
    }
  }
}

/** Leads to a result: the sample's latest, or else a new one. */
export async function openSample(): Promise<void> {
  await ensureWorkspace();
  const graph = (await call('graphs.addSample', {})).id;
  await refresh('graphs.list');
  const earlier = (await call('runs.list', {})).find((run) => run.graph === graph && run.best);
  if (earlier) return navigate({ kind: 'run', run: earlier.id });
  const settings = settingsFor('greedy', { kind: 'budget', amount: SAMPLE_BUDGET });
  await startRun({ graph, name: null, settings, plan: OPEN_PLAN, startFrom: [] });
}

export async function importFile(file: PickedFile | null): Promise<void> {
  if (file === null) return;
  await ensureWorkspace();
  openDialog({ kind: 'import', file });
}

export async function pickAndImport(): Promise<void> {
  await importFile(await call('files.pick', { purpose: 'graph' }));
}

export async function pickFolderAndImport(): Promise<void> {
  await importFile(await call('files.pick', { purpose: 'graph', folder: true }));
}

export async function pickAndJoin(graph: GraphId): Promise<void> {
  const file = await call('files.pick', { purpose: 'table' });
  if (file) openDialog({ kind: 'join', file, graph });
}

export async function pickAnswers(run: RunId): Promise<void> {
  const file = await call('files.pick', { purpose: 'answers' });
  if (file) openDialog({ kind: 'answers', file, run });
}

/** On the screen of a campaign, or of a run that is part of one, it is a call list that has come back. */
export async function openDropped(file: PickedFile | null): Promise<void> {
  const screen = useScreen.getState();
  const isOfRun = file && (screen.kind === 'campaign' || screen.kind === 'run');
  const launch = isOfRun && (await call('runs.get', { run: screen.run })).launch;
  if (file && launch) openDialog({ kind: 'answers', file, run: launch.run });
  else await importFile(file);
}

export async function openSampleLog(): Promise<void> {
  await ensureWorkspace();
  const { name, recipe } = SAMPLE_LOG;
  openDialog({ kind: 'import', file: await call('files.sampleLog', {}), name, recipe });
}

/** With `run`, in order to follow up on it. The sample log holds its own later months. */
export async function pickAndUpdate(
  graph: GraphSummary,
  run?: RunId,
  folder = false,
): Promise<void> {
  const file = await (isSampleLog(graph) && !folder
    ? call('files.sampleLog', {})
    : call('files.pick', { purpose: 'newer', folder }));
  if (file) openDialog({ kind: 'update', file, graph: graph.id, run });
}

async function saveCopy(): Promise<void> {
  const copy = await call('workspace.saveCopy', {});
  if (copy) toast(`Saved a copy as ${copy.name}.`);
}

export const WORKSPACE_COMMANDS = {
  create: attempt(() => call('workspace.create', {})),
  open: attempt(() => call('workspace.open', {})),
  saveCopy: attempt(saveCopy),
  close: attempt(() => call('workspace.close', {})),
};
