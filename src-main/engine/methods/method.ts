/** The one resumable interface behind which every way of choosing anchors stands. */
import type { Vertex } from '../../../src-shared/graph';
import type { Ending, RunSettings } from '../../../src-shared/run-settings';
import type { Restarts, Totals } from '../../../src-shared/solution';
import type { Threads } from '../basics/threads';
import type { Work } from '../basics/work';
import type { ScaledProblem } from '../problem/problem';
import type { Saved } from '../problem/snapshot-reader';
import type { MoveCounts } from '../search/moves';

/** All that a method is given. */
export interface MethodInput<Problem extends ScaledProblem = ScaledProblem> {
  readonly problem: Problem;
  readonly settings: RunSettings;
  /** What `snapshot` returned, when the run is resumed. */
  readonly saved: Saved | null;
  readonly startFrom: readonly (readonly Vertex[])[];
  /** The list that a resumed run has stored. A method that plans shows no worse one on its way. */
  readonly stored?: readonly Vertex[];
  readonly threads: Threads;
}

export interface AnchorList {
  readonly anchors: readonly Vertex[];
  /** The totals after each anchor, if the method knows them. They are checked by a full peel. */
  readonly curve?: readonly Totals[];
}

export interface MethodProgress {
  readonly phase: string;
  /** Without it, a method that counts steps has done their share of the limit, if there is one. */
  readonly fraction?: number | null;
  /** More work follows once the fraction has come to 1. */
  readonly isPrelude?: boolean;
  readonly steps?: number;
  /** What a user should know about the result, such as that it rests on samples. */
  readonly remark?: string;
  /** Set by an anytime method once it has greedy's list. From then on each new list is a better one. */
  readonly baseline?: readonly Vertex[];
  /** Set before that, once its list is a whole one that stands in for greedy's. */
  readonly hasQuickList?: boolean;
  readonly restarts?: Restarts;
  readonly moves?: MoveCounts;
}

/** All but `work` may be called before it starts, whenever it yields, and after it has ended. */
export interface MethodRun {
  work(): Work<Ending>;
  /** The best list so far. An anytime method returns the same object until it has a better one. */
  list(): AnchorList;
  /** For a run that stops here: `list`, or a better one that it can put together from unfinished work. */
  conclude?(): Work<AnchorList>;
  progress(): MethodProgress;
  /** Plain JSON data from which the run goes on exactly as it would have. */
  snapshot(): object;
  close?(): Promise<void> | void;
}

/** Returns at once: all heavy work belongs in `work`. Throws `SnapshotError` if `saved` is damaged. */
export type Method<Problem extends ScaledProblem = ScaledProblem> = (
  input: MethodInput<Problem>,
) => MethodRun;
