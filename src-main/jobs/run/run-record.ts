import type { Vertex } from '../../../src-shared/graph';
import type { RunSettings } from '../../../src-shared/run-settings';
import type { Solution } from '../../../src-shared/solution';
import type { Tally } from '../../workspace/run-states';

export interface Checkpoint {
  tally: Tally;
  snapshot?: Uint8Array;
  /** Before the run has a baseline, a list is a quick one or only as far as the method got, and the next replaces it. */
  list?: Solution;
  /** Where `list` is the first improvement and beats greedy's list, which goes before it. */
  greedyList?: Solution;
}

/** Where a run is kept while nobody works on it. */
export interface RunRecord {
  readonly startFrom: readonly Vertex[][];
  readonly tally: Tally;
  /** An anytime method's last improvement. */
  readonly best: Solution | null;
  /** Its list from before it had a baseline: a quick one, or only as far as the method got. */
  readonly quickList: Solution | null;
  /** Newest first; null if none was ever taken. */
  readonly snapshots: readonly Uint8Array[] | null;
  /** It can be raised while the run works. */
  timeLimit(): number | null;
  /** All or nothing. Absent where nothing is stored. */
  save?(checkpoint: Checkpoint): void;
}

export function unstoredRecord({ seconds }: RunSettings, startFrom: Vertex[][] = []): RunRecord {
  return {
    startFrom,
    tally: { seconds: 0, steps: 0, baseline: null, restarts: null, remark: null },
    best: null,
    quickList: null,
    snapshots: null,
    timeLimit: () => seconds,
  };
}
