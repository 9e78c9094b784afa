import { Worker } from 'node:worker_threads';
import type { Site } from './gains/survey';
import type { Arena } from './search/arena';

/** What a thread is started for. `thread-entry.ts` is the other end. */
export type Assignment = { site: Site } | { arena: Arena };

export function startThreads(entry: string, count: number, assignment: Assignment): Worker[] {
  return Array.from({ length: count }, () => new Worker(entry, { workerData: assignment }));
}
