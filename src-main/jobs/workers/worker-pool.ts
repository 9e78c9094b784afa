import type { MainCalls, WorkerProcess, WorkerRole } from '../link';
import { JobWorker, WorkerExit } from './job-worker';

/** After this long without a question, the memory of the loaded graph is given back. */
const QUERY_IDLE_MS = 10 * 60_000;

type Work<Result> = (worker: JobWorker) => Promise<Result>;

/** All the worker processes of one workspace. */
export class WorkerPool {
  private readonly living = new Set<JobWorker>();
  private queries: JobWorker | null = null;
  private openQueries = 0;
  private readonly latestOfKind = new Map<string, JobWorker>();
  private idleTimer: NodeJS.Timeout | undefined;
  private closed = false;

  constructor(
    private readonly spawn: (role: WorkerRole) => WorkerProcess,
    private readonly main: MainCalls,
    /** Hears of every worker that ends unasked, be it at work or idle. */
    private readonly onCrash: (role: WorkerRole, exit: WorkerExit) => void,
  ) {}

  /** Starts the worker for questions ahead of the first, since a process takes a while to start. */
  warmUp(): void {
    this.queries ??= this.start('query');
  }

  /** On the one worker that keeps a graph loaded. If it has died, another takes its place. */
  async shared<Result>(work: Work<Result>): Promise<Result> {
    if (!this.queries?.isUsable) this.queries = this.start('query');
    clearTimeout(this.idleTimer);
    this.openQueries++;
    try {
      return await work(this.queries);
    } finally {
      if (--this.openQueries === 0)
        this.idleTimer = setTimeout(() => void this.queries?.end(), QUERY_IDLE_MS).unref();
    }
  }

  /** Gives `work` a process of its own, so that it holds up nothing else and leaves no memory behind. */
  async alone<Result>(role: WorkerRole, work: Work<Result>): Promise<Result> {
    const worker = this.start(role);
    try {
      return await work(worker);
    } finally {
      await worker.end();
    }
  }

  /** For a question that can take minutes. It holds up no other, and gives way to the next of its kind. */
  latest<Result>(role: WorkerRole, kind: string, work: Work<Result>): Promise<Result> {
    void this.latestOfKind.get(kind)?.end();
    return this.alone(role, (worker) => {
      this.latestOfKind.set(kind, worker);
      return work(worker);
    });
  }

  has(role: WorkerRole): boolean {
    return [...this.living].some((worker) => worker.role === role);
  }

  /** Ends the workers of one role, or all. */
  async end(role?: WorkerRole): Promise<void> {
    const ending = [...this.living].filter((worker) => worker.role === (role ?? worker.role));
    await Promise.all(ending.map((worker) => worker.end()));
  }

  async close(): Promise<void> {
    this.closed = true;
    await this.end();
    clearTimeout(this.idleTimer);
  }

  private start(role: WorkerRole): JobWorker {
    if (this.closed) throw new WorkerExit(true, 0);
    const worker = new JobWorker(role, this.spawn(role), this.main);
    this.living.add(worker);
    void worker.exited.then((exit) => {
      this.living.delete(worker);
      if (!exit.intended) this.onCrash(role, exit);
    });
    return worker;
  }
}
