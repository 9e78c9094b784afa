/** The first phase of every anytime method: run greedy, then hand its list to an improver. */
import type { Vertex } from '../../../src-shared/graph';
import type { Ending } from '../../../src-shared/run-settings';
import type { Work } from '../basics/work';
import type { GainTable } from '../gains/gain-table';
import { greedy } from './greedy';
import type { AnchorList, MethodProgress, MethodRun, Task } from './method';

/**
 * Like a `Method`, but begins with greedy's whole list. `task.saved` is its own snapshot. It gets
 * greedy's table too, unless it is resumed.
 */
export type Improver = (task: Task, baseline: AnchorList, table: GainTable | null) => MethodRun;

export function afterGreedy(task: Task, improve: Improver): MethodRun {
  const { saved } = task;
  let baseline = saved?.field('baseline').orNull()?.anchors();
  const startFrom =
    saved
      ?.field('startFrom')
      .items()
      .map((list) => list.vertices()) ?? task.startFrom;
  const phaseTask = { ...task, startFrom, saved: saved?.field('phase') ?? null };
  let first = baseline ? null : greedy(phaseTask);
  let phase = first ?? improve(phaseTask, { anchors: baseline ?? [] }, null);

  function* work(): Work<Ending> {
    if (first) {
      yield* first.work();
      const list = first.list();
      baseline = [...list.anchors];
      phase = improve({ ...phaseTask, saved: null }, list, first.table());
      // Lets go of greedy's memory.
      first = null;
      yield;
    }
    return yield* phase.work();
  }

  return {
    work,
    list: (): AnchorList => phase.list(),
    progress: (): MethodProgress => ({ ...phase.progress(), baseline }),
    snapshot: (): { baseline: Vertex[] | null; startFrom: Task['startFrom']; phase: object } => ({
      baseline: baseline ?? null,
      startFrom,
      phase: phase.snapshot(),
    }),
    close: async (): Promise<void> => phase.close?.(),
  };
}
