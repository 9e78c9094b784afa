import { Worker } from 'node:worker_threads';

/** The threads that a piece of work may use. */
export interface Threads {
  /** With the present one. */
  readonly count: number;
  /** The built `thread-entry.ts`. Null keeps all work on this thread, with the same results. */
  readonly entry: string | null;
}

/** `thread-entry.ts` says which assignments there are. */
export function startThreads(entry: string, count: number, assignment: object): Worker[] {
  return Array.from({ length: count }, () => new Worker(entry, { workerData: assignment }));
}
