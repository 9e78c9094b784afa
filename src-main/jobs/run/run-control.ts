/** What the caller of a run gives it, and hears from it. */
import type { AnchorSetSummary } from '../../../src-shared/api/runs';
import type { Ending } from '../../../src-shared/run-settings';
import type { Solution } from '../../../src-shared/solution';
import type { Tally } from '../../workspace/run-states';
import type { Progress } from './progress';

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
