import { basename, dirname } from 'node:path';
import type { Request } from '../../../src-shared/api';
import type { Handlers } from '../../../src-shared/api/common';
import type { CONSENT_ENDPOINTS } from '../../../src-shared/api/consents';
import type { GRAPH_ENDPOINTS } from '../../../src-shared/api/graphs';
import { INSIGHT_ENDPOINTS, SAMPLING_ENDPOINTS } from '../../../src-shared/api/insights';
import type { LATER_ENDPOINTS } from '../../../src-shared/api/later';
import type { RUN_ENDPOINTS } from '../../../src-shared/api/runs';
import { beginsWithGreedy } from '../../../src-shared/yardsticks';
import { sweepDrafts } from '../../drafts';
import { backupNoteOf } from '../../workspace/backups';
import { Workspace } from '../../workspace/workspace';
import type { ListExport } from '../../campaign/export/export-result';
import type { JobWorker } from '../workers/job-worker';
import type { InsightName, SamplingName } from '../workers/jobs';
import { WorkerPool } from '../workers/worker-pool';
import { ChangeWatcher } from './change-watcher';
import { consentHandlers } from './consent-handlers';
import { graphHandlers, laterHandlers, runHandlers, type Parts } from './handlers';
import type { ServiceOptions } from './service-options';
import { Supervisor } from './supervisor';
import { WatchedWork } from './watched-work';

type Questions = typeof INSIGHT_ENDPOINTS & typeof SAMPLING_ENDPOINTS;

export type ServiceHandlers = Handlers<
  typeof GRAPH_ENDPOINTS &
    typeof RUN_ENDPOINTS &
    typeof CONSENT_ENDPOINTS &
    typeof LATER_ENDPOINTS &
    Questions
>;

type AnyHandler = (request: never) => unknown;

/** One open workspace, with its queue and its workers. It knows no host, and does no heavy work. */
export class Service {
  readonly handlers: ServiceHandlers;
  private readonly parts: Parts;
  private readonly watcher: ChangeWatcher;
  private readonly writing = new Set<Promise<unknown>>();
  private closing: Promise<void> | null = null;

  constructor(options: ServiceOptions) {
    const workspace = Workspace.open(options.path, { create: options.create });
    const { path } = workspace;
    const setup = { path, threadEntry: options.threadEntry };
    const workers = new WorkerPool(options.spawn, setup, (role, { code, cause }) =>
      options.log(`The ${role} worker exited with ${code}`, cause),
    );
    const supervisor = new Supervisor(workspace, workers, options);
    const imports = new WatchedWork('import', workers, options.emit);
    const backtests = new WatchedWork('backtest', workers, options.emit);
    this.parts = {
      options,
      workspace,
      workers,
      supervisor,
      imports,
      backtests,
      tidy: () => this.tidy(),
    };
    this.watcher = new ChangeWatcher(workspace, (topic) => {
      if (topic === 'runs') supervisor.advance();
      options.emit({ type: `${topic}-changed` });
    });
    this.handlers = this.announcingChanges({
      ...graphHandlers(this.parts),
      ...runHandlers(this.parts),
      ...consentHandlers(this.parts),
      ...laterHandlers(this.parts),
      ...questionHandlers(this.parts),
    });
    this.tidy();
    workers.warmUp();
  }

  get isRunning(): boolean {
    const { supervisor, imports, backtests } = this.parts;
    return supervisor.isRunning || imports.isRunning || backtests.isRunning;
  }

  /** What the user should know of how the workspace was opened. */
  get notice(): string | null {
    const { db } = this.parts.workspace;
    if (db.refusal === null || db.refusal === 'read-only') return backupNoteOf(db);
    return (
      `${basename(db.path)} can be read but not changed, because its disk has no room. ` +
      'Free some space, then close the workspace and open it again.'
    );
  }

  saveCopy(target: string): Promise<void> {
    return this.writeFile(target, (worker) => worker.call('saveCopy', { target }));
  }

  /** Returns the notes on the file. */
  exportTo(request: ListExport): Promise<string[]> {
    return this.writeFile(request.path, (worker) => worker.call('exportList', request));
  }

  /** Pauses and saves the runs, cancels an import or a backtest, and lets a file that is being written be finished. */
  close(): Promise<void> {
    const { workspace, workers, supervisor } = this.parts;
    this.closing ??= (async () => {
      this.watcher.stop();
      await Promise.allSettled([supervisor.close(), ...this.writing]);
      // The last connection to close folds the log back into one file, so the workers go first.
      await workers.close();
      workspace.close();
    })();
    return this.closing;
  }

  private writeFile<Result>(
    path: string,
    write: (worker: JobWorker) => Promise<Result>,
  ): Promise<Result> {
    const work = this.parts.workers.alone('export', write);
    this.writing.add(work);
    return work.finally(() => {
      this.writing.delete(work);
      // A worker that was killed has left its draft.
      sweepDrafts(dirname(path));
    });
  }

  private tidy(): void {
    const { workspace, workers, options } = this.parts;
    if (this.closing || !workspace.sweep()) return;
    workers
      .alone('housekeeping', (worker) => worker.call('tidy', null))
      .catch((error: Error) => options.log('Reclaiming space was put off', error));
  }

  /** So that the window hears of a request's effects by the time that it has the reply. */
  private announcingChanges(handlers: ServiceHandlers): ServiceHandlers {
    const entries = Object.entries<AnyHandler>(handlers).map(([name, handle]) => [
      name,
      async (request: never) => {
        try {
          return await handle(request);
        } finally {
          this.watcher.check();
        }
      },
    ]);
    return Object.fromEntries(entries) as ServiceHandlers;
  }
}

function questionHandlers({ workers, workspace }: Parts): Handlers<Questions> {
  /** Without scenarios or a run of greedy, yardsticks take a few peels, and need no process of their own. */
  function isQuick(name: SamplingName, request: unknown): boolean {
    if (name !== 'sampling.yardsticks') return false;
    const { run, methods } = request as Request<typeof name>;
    const summary = workspace.runs.summary(run);
    return !summary.assumptions && (beginsWithGreedy(summary) || !methods.includes('greedy'));
  }

  const insights = (Object.keys(INSIGHT_ENDPOINTS) as InsightName[]).map((name) => [
    name,
    (request: unknown) => workers.ask('insight', { name, request }),
  ]);
  const samples = (Object.keys(SAMPLING_ENDPOINTS) as SamplingName[]).map((name) => [
    name,
    (request: unknown) =>
      isQuick(name, request)
        ? workers.ask('sample', { name, request })
        : workers.latest('sampling', name, (worker) => worker.call('sample', { name, request })),
  ]);
  return Object.fromEntries([...insights, ...samples]) as Handlers<Questions>;
}
