/** What the caller of a run gives it, and hears from it. */
import type { AnchorSetSummary, RunProgress, RunSummary } from '../../../src-shared/api';
import type { Ending } from '../../../src-shared/run-settings';
import type { Solution } from '../../../src-shared/solution';
import type { Tally } from '../../workspace/run-states';

export type Progress = Omit<RunProgress, 'run'> & {
  /** Of the best list. It is the expected gain where the list has one. */
  gain: number | null;
};

/** A run in this phase has nothing to save. */
export const LOADING = 'Loading the graph';

export function loadingProgress(
  { seconds, steps, best }: RunSummary,
  fraction: number | null,
): Progress {
  const anchors = best?.size ?? 0;
  return { phase: LOADING, fraction, timeLeft: null, seconds, steps, anchors, gain: null };
}

export interface Improvement {
  seconds: number;
  gain: number;
  size: number;
  expectedGain?: number;
}

export function improvementOf({
  seconds,
  gain,
  size,
  expectation,
}: Pick<AnchorSetSummary, 'seconds' | 'gain' | 'size' | 'expectation'>): Improvement {
  return { seconds, gain, size, ...(expectation && { expectedGain: expectation.expectedGain }) };
}

export interface RunControl {
  /** Aborting pauses the run. */
  signal?: AbortSignal;
  threadEntry?: string;
  onProgress?(progress: Progress): void;
  onImprovement?(found: Improvement, list: Solution): void;
}

export interface RunResult extends Tally {
  status: 'paused' | 'finished';
  ending: Ending | null;
  /** Why it paused by itself. */
  message: string | null;
  solution: Solution;
}
