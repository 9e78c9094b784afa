/** The workers that carry out trials: on threads of their own, or on this one with the same reports. */
import type { Worker } from 'node:worker_threads';
import { startThreads, type Threads } from '../basics/threads';
import type { Work } from '../basics/work';
import type { SearchSpace } from './search-space';
import { TrialRunner, type TrialPlan, type TrialReport } from './trial';

export interface ThreadPool {
  /** Says that the report will be asked for. */
  assign(plan: TrialPlan): void;
  reportOf(plan: TrialPlan): Work<TrialReport>;
  close(): Promise<void>;
}

export function openThreadPool(space: SearchSpace, { count, entry }: Threads): ThreadPool {
  if (count > 1 && entry !== null) return new SeparateThreads(space, count, entry);
  const runner = new TrialRunner(space);
  return { assign: () => {}, reportOf: (plan) => runner.run(plan), close: async () => {} };
}

class SeparateThreads implements ThreadPool {
  private readonly threads: Worker[];
  private readonly idle: Worker[];
  private readonly waiting: TrialPlan[] = [];
  private readonly reports = new Map<TrialPlan, TrialReport>();
  private failure: Error | null = null;
  private wake = (): void => {};

  constructor(space: SearchSpace, count: number, entry: string) {
    this.threads = startThreads(entry, count, { space }).map((thread) =>
      thread.on('error', (error: Error) => {
        this.failure = error;
        this.wake();
      }),
    );
    this.idle = [...this.threads];
  }

  assign(plan: TrialPlan): void {
    const thread = this.idle.pop();
    if (thread) this.give(thread, plan);
    else this.waiting.push(plan);
  }

  *reportOf(plan: TrialPlan): Work<TrialReport> {
    for (;;) {
      if (this.failure) throw this.failure;
      const report = this.reports.get(plan);
      this.reports.delete(plan);
      if (report) return report;
      yield new Promise((resolve) => (this.wake = resolve));
    }
  }

  async close(): Promise<void> {
    await Promise.all(this.threads.map((thread) => thread.terminate()));
  }

  private give(thread: Worker, plan: TrialPlan): void {
    thread.once('message', (report: TrialReport) => {
      this.reports.set(plan, report);
      const next = this.waiting.shift();
      if (next) this.give(thread, next);
      else this.idle.push(thread);
      this.wake();
    });
    thread.postMessage(plan);
  }
}
