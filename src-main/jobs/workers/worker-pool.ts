import { JobWorker, WorkerExit, type JobReply, type JobRequest } from './job-worker';
import type { JobName, WorkerSetup } from './jobs';
import type { WorkerProcess } from './protocol';

export type Role =
  'import' | 'run' | 'query' | 'sampling' | 'preview' | 'backtest' | 'export' | 'housekeeping';

/** After this long without a question, the memory of the loaded graph is given back. */
const QUERY_IDLE_MS = 10 * 60_000;

/** All the worker processes of one workspace. */
export class WorkerPool {
  private readonly living = new Set<JobWorker>();
  private queries: JobWorker | null = null;
  private readonly latestOfKind = new Map<string, JobWorker>();
  private idleTimer: NodeJS.Timeout | undefined;
  private closed = false;

  constructor(
    private readonly spawn: (role: Role) => WorkerProcess,
    private readonly setup: WorkerSetup,
    /** Hears of every worker that ends unasked, be it at work or idle. */
    private readonly onCrash: (role: Role, exit: WorkerExit) => void,
  ) {}

  /** Starts the worker for questions ahead of the first, since a process takes a while to start. */
  warmUp(): void {
    this.queries ??= this.start('query');
  }

  /** Asks the one worker that keeps a graph loaded. If it has died, another takes its place. */
  async ask<Name extends JobName>(job: Name, request: JobRequest<Name>): Promise<JobReply<Name>> {
    if (!this.queries?.isUsable) this.queries = this.start('query');
    const worker = this.queries;
    try {
      return await worker.call(job, request);
    } finally {
      clearTimeout(this.idleTimer);
      this.idleTimer = setTimeout(() => worker.isIdle && void worker.end(), QUERY_IDLE_MS).unref();
    }
  }

  /** Gives `work` a process of its own, so that it holds up nothing else and leaves no memory behind. */
  async alone<Result>(role: Role, work: (worker: JobWorker) => Promise<Result>): Promise<Result> {
    const worker = this.start(role);
    try {
      return await work(worker);
    } finally {
      await worker.end();
    }
  }

  /** For a question that can take minutes. It holds up no other, and gives way to the next of its kind. */
  latest<Result>(
    role: Role,
    kind: string,
    work: (worker: JobWorker) => Promise<Result>,
  ): Promise<Result> {
    void this.latestOfKind.get(kind)?.end();
    return this.alone(role, (worker) => {
      this.latestOfKind.set(kind, worker);
      return work(worker);
    });
  }

  async close(): Promise<void> {
    this.closed = true;
    await Promise.all([...this.living].map((worker) => worker.end()));
    clearTimeout(this.idleTimer);
  }

  private start(role: Role): JobWorker {
    if (this.closed) throw new WorkerExit(true, 0);
    const worker = new JobWorker(this.spawn(role), this.setup);
    this.living.add(worker);
    void worker.exited.then((exit) => {
      this.living.delete(worker);
      if (!exit.intended) this.onCrash(role, exit);
    });
    return worker;
  }
}
