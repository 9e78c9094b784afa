import type { RunProgress, RunSummary } from '../../../src-shared/api/runs';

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
