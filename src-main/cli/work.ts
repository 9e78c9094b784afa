import { fileURLToPath } from 'node:url';
import { formatDuration, formatNumber } from '../../src-shared/amounts';
import type { RunId } from '../../src-shared/api/common';
import type { Vertex } from '../../src-shared/graph';
import type { RunSettings } from '../../src-shared/run-settings';
import type { RunControl, RunOutcome } from '../jobs/run/run-job';
import { catchInterruptions, interruption } from './terminal/interruption';
import { showProgress } from './terminal/progress-bar';

export interface Improvement {
  seconds: number;
  gain: number;
  size: number;
}

/** A run as far as it has come. */
export interface RunResult extends RunOutcome {
  /** Null if it is not stored. */
  run: RunId | null;
  settings: RunSettings;
  improvements: Improvement[];
}

/** Starts a new run on the scene and waits until it ends or is interrupted. */
export type Runner = (settings: RunSettings, startFrom?: Vertex[][]) => Promise<RunResult>;

/** Ties a run to this terminal: it draws the progress bar, and Ctrl-C pauses it. */
export function terminalControl({ method }: RunSettings): RunControl {
  catchInterruptions();
  return {
    signal: interruption,
    threadEntry: fileURLToPath(new URL(/* @vite-ignore */ './engine-thread.js', import.meta.url)),
    onProgress: ({ phase, fraction, seconds, gain }) => {
      const soFar = gain === null ? '' : `, gain ${formatNumber(gain)}`;
      showProgress(`${method}: ${phase}${soFar}, ${formatDuration(seconds)}`, fraction);
    },
  };
}
