import { availableParallelism } from 'node:os';
import type { Machine } from '../campaign/problem/machine';

/** Every core, and the driver for a run that is not stored. */
export function thisMachine(threadEntry: string, count = availableParallelism()): Machine {
  return {
    count,
    entry: threadEntry,
    solve: async (problem, settings, control) =>
      (await import('./run/run-job')).executeRun(problem, settings, { ...control, threadEntry }),
  };
}
