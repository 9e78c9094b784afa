import type { GraphId } from '../../../src-shared/api/common';
import type { ImportRequest } from '../import-files';
import { WorkerExit, type JobWorker } from '../workers/job-worker';
import type { WorkerPool } from '../workers/worker-pool';
import { ProgressThrottle } from './progress-throttle';
import type { ServiceOptions } from './service-options';

/** Imports in hand. One is cancelled by ending its process; what it had written is then reclaimed. */
export class Importer {
  private readonly working = new Set<JobWorker>();
  private readonly progress: ProgressThrottle;

  constructor(
    private readonly workers: WorkerPool,
    private readonly host: Pick<ServiceOptions, 'emit' | 'log'>,
  ) {
    this.progress = new ProgressThrottle(host.emit);
  }

  get isRunning(): boolean {
    return this.working.size > 0;
  }

  /** Null when it was cancelled. */
  import(request: ImportRequest): Promise<GraphId | null> {
    return this.workers.alone('import', async (worker) => {
      this.working.add(worker);
      try {
        const graph = await worker.call('importGraph', request, (progress) =>
          this.progress.send({ type: 'import-progress', ...progress }),
        );
        this.host.log(`Graph ${graph}: imported`);
        return graph;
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
