import type { Ending, RunSettings } from '../../../src-shared/run-settings';
import type { Solution } from '../../../src-shared/solution';
import type { Threads } from '../../engine/basics/threads';
import type { Problem } from '../../engine/problem/problem';

/** What the campaign's own work runs on: the threads, and the driver of runs, which `jobs` provides. */
export interface Machine extends Threads {
  solve(
    problem: Problem,
    settings: RunSettings,
    control?: { signal?: AbortSignal; onProgress?(progress: { fraction: number | null }): void },
  ): Promise<{ ending: Ending | null; solution: Solution }>;
}
