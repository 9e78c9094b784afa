import { basename, dirname } from 'node:path';
import { Readable } from 'node:stream';
import type { WatchListExport } from '../../campaign/export/export-members';
import type { ListExport } from '../../campaign/export/export-list';
import { sweepDrafts } from '../../drafts';
import { replaceFile } from '../../replace-file';
import { backupNoteOf } from '../../workspace/backups';
import { PAUSED } from '../../workspace/run-states';
import { Workspace } from '../../workspace/workspace';
import { WATCHED_ROLES, type MainCalls, type WorkerRole } from '../link';
import { OPERATIONS, type OperationName, type ReplyOf, type RequestTo } from '../operations';
import { WorkerExit, type JobWorker } from '../workers/job-worker';
import { WorkerPool } from '../workers/worker-pool';
import { ChangeWatcher } from './change-watcher';
import { Supervisor, type ServiceOptions } from './supervisor';

/** One open workspace, with its queue and its workers. It knows no host, and does no heavy work. */
export class Service {
  private readonly workspace: Workspace;
  private readonly workers: WorkerPool;
  private readonly supervisor: Supervisor;
  private readonly watcher: ChangeWatcher;
  private readonly writing = new Set<Promise<unknown>>();
  private closing: Promise<void> | null = null;

  constructor(private readonly options: ServiceOptions) {
    const { threadEntry, sampleFolder, log } = options;
    const workspace = (this.workspace = Workspace.open(options.path, { create: options.create }));
    const main: MainCalls = {
      setup: () => ({ path: workspace.path, threadEntry, sampleFolder }),
      pathOf: options.resolveFile,
      owner: () => workspace.owners.self(),
      pause: (runs) => this.supervisor.halt(runs, PAUSED),
      log,
      report: options.emit,
    };
    this.workers = new WorkerPool(options.spawn, main, (role, { code, cause }) =>
      log(`The ${role} worker exited with ${code}`, cause),
    );
    this.supervisor = new Supervisor(workspace, this.workers, options);
    this.watcher = new ChangeWatcher(workspace, (topic) => {
      if (topic === 'runs') this.supervisor.advance();
      options.emit({ type: `${topic}-changed` });
    });
    this.tidy();
    this.workers.warmUp();
  }

  get isRunning(): boolean {
    return this.supervisor.isRunning || WATCHED_ROLES.some((role) => this.workers.has(role));
  }

  async perform<Name extends OperationName>(
    name: Name,
    request: RequestTo<Name>,
  ): Promise<ReplyOf<Name>> {
    const { workspace, workers, supervisor } = this;
    const operation = OPERATIONS[name];
    try {
      if (operation.place === 'main') {
        return await operation.handle(request, {
          workspace,
          halt: (runs, outcome) => supervisor.halt(runs, outcome),
          cancel: (role) => workers.end(role),
        });
      }
      const { place } = operation;
      const role = typeof place === 'function' ? place(request, workspace) : place;
      return await this.inWorker(role, name, request);
    } finally {
      // So that the window hears of a request's effects by the time that it has the reply.
      this.watcher.check();
    }
  }

  /** What the user should know of how the workspace was opened. */
  get notice(): string | null {
    const { db } = this.workspace;
    if (db.refusal === null || db.refusal === 'read-only') return backupNoteOf(db);
    return (
      `${basename(db.path)} can be read but not changed, because its disk has no room. ` +
      'Free some space, then close the workspace and open it again.'
    );
  }

  saveCopy(target: string): Promise<void> {
    return this.writeFile(
      target,
      this.workers.alone('export', (worker) => worker.calls.saveCopy(target)),
    );
  }

  /** Returns the notes on the file. */
  exportTo(request: ListExport): Promise<string[]> {
    const work = this.workers.alone('export', (worker) => worker.calls.exportList(request));
    return this.writeFile(request.path, work);
  }

  /** `print` makes a PDF of a web page. Returns the notes on the file. */
  printReport(
    request: ListExport,
    print: (html: string) => Promise<Uint8Array>,
  ): Promise<string[]> {
    const work = async (): Promise<string[]> => {
      const { html, notes } = await this.workers.alone('export', (worker) =>
        worker.calls.reportToPrint(request),
      );
      await replaceFile(request.path, Readable.from([await print(html)]));
      return notes;
    };
    return this.writeFile(request.path, work());
  }

  /** On the worker that has counted who would fall. */
  exportWatchList(request: WatchListExport): Promise<string[]> {
    const work = this.workers.shared((worker) => worker.calls.exportWatchList(request));
    return this.writeFile(request.path, work);
  }

  /** Pauses and saves the runs, cancels an import or a backtest, and lets a file that is being written be finished. */
  close(): Promise<void> {
    const { workspace, workers, supervisor } = this;
    this.closing ??= (async () => {
      this.watcher.stop();
      await Promise.allSettled([supervisor.close(), ...this.writing]);
      // The last connection to close folds the log back into one file, so the workers go first.
      await workers.close();
      workspace.close();
    })();
    return this.closing;
  }

  private async inWorker<Name extends OperationName>(
    role: WorkerRole,
    name: Name,
    request: RequestTo<Name>,
  ): Promise<ReplyOf<Name>> {
    const work = (worker: JobWorker): Promise<ReplyOf<Name>> => worker.perform(name, request);
    if (role === 'query') return this.workers.shared(work);
    if (role === 'sampling' || role === 'preview') return this.workers.latest(role, name, work);
    try {
      return await this.workers.alone(role, work);
    } catch (error) {
      const isCancelled = error instanceof WorkerExit && error.intended;
      // Only `cancellable` gives these roles, and its reply may be null.
      if (isCancelled && WATCHED_ROLES.some((each) => each === role)) return null;
      throw error;
    } finally {
      this.tidy();
    }
  }

  private writeFile<Result>(path: string, work: Promise<Result>): Promise<Result> {
    this.writing.add(work);
    return work.finally(() => {
      this.writing.delete(work);
      // A worker that was killed has left its draft.
      sweepDrafts(dirname(path));
    });
  }

  /** Gives back, in the background, the space of what was deleted or left half-written. */
  private tidy(): void {
    const { workspace, workers, options } = this;
    if (this.closing || !workspace.sweep()) return;
    workers
      .alone('housekeeping', (worker) => worker.calls.reclaim())
      .catch((error: Error) => options.log('Reclaiming space was put off', error));
  }
}
