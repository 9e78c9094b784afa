import { formatDuration, formatNumber } from '../../src-shared/amounts';
import type { RunId } from '../../src-shared/api/common';
import type { RunStatus } from '../../src-shared/api/runs';
import type { RunSettings } from '../../src-shared/run-settings';
import type { PreparedRun } from '../jobs/campaign/prepare-run';
import type { Improvement, RunControl, RunResult } from '../jobs/run/run-job';
import { catchInterruptions, interruption } from './terminal/interruption';
import { showProgress } from './terminal/progress-bar';
import { THREAD_ENTRY } from './threads';

/** A run as far as it has come, with all that is printed of it. */
export interface ShownRun extends Omit<RunResult, 'status'> {
  /** Null if it is not stored. */
  run: RunId | null;
  status: RunStatus;
  settings: RunSettings;
  improvements: Improvement[];
}

/** Starts a new run and waits until it ends or is interrupted. */
export type Runner = (run: PreparedRun) => Promise<ShownRun>;

/** Ties a run to this terminal: it draws the progress bar, and Ctrl-C pauses it. */
export function terminalControl({ method }: RunSettings): RunControl {
  catchInterruptions();
  return {
    signal: interruption,
    threadEntry: THREAD_ENTRY,
    onProgress: ({ phase, fraction, seconds, gain }) => {
      const soFar = gain === null ? '' : `, gain ${formatNumber(gain)}`;
      showProgress(`${method}: ${phase}${soFar}, ${formatDuration(seconds)}`, fraction);
    },
  };
}
