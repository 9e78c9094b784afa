import { formatDuration, formatNumber, formatTimeLeft } from '../../src-shared/amounts';
import type { Barred, RunId, RunStatus, Stances } from '../../src-shared/api';
import type { Vertex } from '../../src-shared/graph';
import type { RunSettings } from '../../src-shared/run-settings';
import type { Solution } from '../../src-shared/solution';
import type { ExportSubject } from '../campaign/export/subject';
import type { PreparedRun } from '../campaign/runs/prepare-run';
import type { Improvement, RunControl, RunResult } from '../jobs/run/run-control';
import type { ListFlags, OutFlags } from './flags';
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
  /** Greedy's list, if the run began with it. */
  greedy: Solution | null;
  /** Null if it is from before format 7, or is not stored and has left out nobody who is quiet. */
  barred: Barred | null;
  answers: Stances;
  /** For a run that replaces declined anchors: those who were not on the list before. */
  newAnchors?: ReadonlySet<Vertex>;
  callListColumns?: readonly string[];
  /** For a run that is part of a campaign: what is exported in place of its own list. */
  callList?: ExportSubject;
}

export type RunnerFlags = ListFlags & OutFlags & { comparing?: boolean };

/** Starts a new run and waits until it ends or is interrupted. */
export type Runner = (run: PreparedRun) => Promise<ShownRun>;

/** Ties a run to this terminal: it draws the progress bar, and Ctrl-C pauses it. */
export function terminalControl({ method }: RunSettings): RunControl {
  catchInterruptions();
  return {
    signal: interruption,
    threadEntry: THREAD_ENTRY,
    onProgress: ({ phase, fraction, timeLeft, seconds, gain }) => {
      const soFar = gain === null ? '' : `, gain ${formatNumber(gain)}`;
      const left = timeLeft ? `, ${formatTimeLeft(timeLeft)}` : '';
      showProgress(`${method}: ${phase}${soFar}, ${formatDuration(seconds)}${left}`, fraction);
    },
  };
}
