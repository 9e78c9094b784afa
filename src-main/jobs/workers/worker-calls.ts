import type { BirpcReturn } from 'birpc';
import type { RunId } from '../../../src-shared/api';
import type { WatchListExport } from '../../campaign/export/export-members';
import type { ListExport } from '../../campaign/export/export-list';
import { QueryContext } from '../../campaign/stored/query-context';
import { isPassingFault } from '../../workspace/errors';
import type { RunOutcome } from '../../workspace/run-states';
import { Workspace } from '../../workspace/workspace';
import type { MainCalls, WorkerSetup } from '../link';
import { thisMachine } from '../machine';
import { OPERATIONS, type OperationName, type ReplyOf, type RequestTo } from '../operations';

/** Nobody watches a worker wait, so it outlasts another program's long transaction. */
const PATIENCE_MS = 30_000;

/** What the main process can ask of a worker: an operation for the window, or work of its own. */
export interface WorkerCalls {
  perform<Name extends OperationName>(name: Name, request: RequestTo<Name>): Promise<ReplyOf<Name>>;
  run(run: RunId): Promise<RunOutcome>;
  /** Asks the run to save and answer. */
  pause(): void;
  /** Returns the notes on the file. */
  exportList(request: ListExport): Promise<string[]>;
  reportToPrint(request: ListExport): Promise<{ html: string; notes: string[] }>;
  exportWatchList(request: WatchListExport): Promise<string[]>;
  saveCopy(target: string): void;
  reclaim(): Promise<void>;
}

export function workerCalls(
  main: BirpcReturn<MainCalls>,
  { path, threadEntry }: WorkerSetup,
): WorkerCalls {
  const workspace = Workspace.open(path, { patienceMs: PATIENCE_MS, ifOlder: 'read' });
  const context = new QueryContext(workspace);
  const machine = thisMachine(threadEntry);
  const pausing = new AbortController();
  return {
    async perform(name, request) {
      const operation = OPERATIONS[name];
      if (operation.place === 'main') throw new Error(`${name} is not a worker's to do.`);
      return await operation.handle(request, { workspace, context, machine, main });
    },
    async run(run) {
      const { outcomeOfFailure, workOnRun } = await import('../run/stored-run');
      try {
        const { status, ending, message } = await workOnRun(workspace, run, await main.owner(), {
          signal: pausing.signal,
          threadEntry,
          onProgress: (progress) =>
            void main.report({ type: 'run-progress', progress: { run, ...progress } }),
        });
        return { status, ending, message };
      } catch (error) {
        if (!isPassingFault(error)) throw error;
        return outcomeOfFailure(error);
      }
    },
    pause: () => pausing.abort(),
    exportList: async (request) =>
      (await import('../../campaign/export/export-list')).exportList(context, request, machine),
    reportToPrint: async (request) =>
      (await import('../../campaign/export/export-list')).reportToPrint(context, request, machine),
    exportWatchList: async (request) =>
      (await import('../../campaign/export/export-members')).exportWatchList(context, request),
    saveCopy: (target) => workspace.saveCopy(target),
    reclaim: () => workspace.reclaim(),
  };
}
