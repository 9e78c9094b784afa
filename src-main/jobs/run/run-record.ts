import type { RunSettings } from '../../../src-shared/run-settings';
import type { Solution } from '../../../src-shared/solution';
import type { Tally } from '../../workspace/run-states';

export interface Checkpoint {
  tally: Tally;
  snapshot?: Uint8Array;
  /** Before the run has a baseline, a list is only as far as the method got, and the next replaces it. */
  list?: Solution;
}

/** Where a run is kept between sittings. */
export interface RunRecord {
  readonly tally: Tally;
  /** An anytime method's last improvement. */
  readonly best: Solution | null;
  /** Newest first; null if none was ever taken. */
  readonly snapshots: readonly Uint8Array[] | null;
  /** It can be raised while the run works. */
  timeLimit(): number | null;
  /** All or nothing. Absent where nothing is stored. */
  save?(checkpoint: Checkpoint): void;
}

export function unstoredRecord({ seconds }: RunSettings): RunRecord {
  return {
    tally: { seconds: 0, steps: 0, baseline: null, remark: null },
    best: null,
    snapshots: null,
    timeLimit: () => seconds,
  };
}
