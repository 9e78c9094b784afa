import { WorkerExit, type JobWorker } from '../workers/job-worker';
import type { PhaseProgress } from '../workers/jobs';
import type { WorkerPool } from '../workers/worker-pool';
import { ProgressThrottle } from './progress-throttle';
import type { ServiceOptions } from './service-options';

/** Imports or backtests in hand. One is cancelled by ending its process; what it had written is then reclaimed. */
export class WatchedWork {
  private readonly working = new Set<JobWorker>();
  private readonly progress: ProgressThrottle;

  constructor(
    private readonly role: 'import' | 'backtest',
    private readonly workers: WorkerPool,
    emit: ServiceOptions['emit'],
  ) {
    this.progress = new ProgressThrottle(emit);
  }

  get isRunning(): boolean {
    return this.working.size > 0;
  }

  /** Null when it was cancelled. */
  run<Result>(
    work: (worker: JobWorker, report: (progress: PhaseProgress) => void) => Promise<Result>,
  ): Promise<Result | null> {
    const type = `${this.role}-progress` as const;
    return this.workers.alone(this.role, async (worker) => {
      this.working.add(worker);
      try {
        return await work(worker, (progress) => this.progress.send({ type, ...progress }));
      } catch (error) {
        if (error instanceof WorkerExit && error.intended) return null;
        throw error;
      } finally {
        this.working.delete(worker);
        this.progress.drop();
      }
    });
  }

  async cancel(): Promise<void> {
    await Promise.all([...this.working].map((worker) => worker.end()));
  }
}
