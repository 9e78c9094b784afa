/** The first phase of every anytime method: run greedy, then hand its list to an improver. */
import type { Vertex } from '../../src-shared/graph';
import type { Ending } from '../../src-shared/run-settings';
import type { AnchorList, MethodProgress, MethodRun, Task, Work } from './method';
import { greedy } from './methods/greedy';

/** Like a `Method`, but begins with greedy's whole list. `task.saved` is its own snapshot. */
export type Improver = (task: Task, baseline: AnchorList) => MethodRun;

export function afterGreedy(task: Task, improve: Improver): MethodRun {
  const { saved } = task;
  let baseline = saved?.field('baseline').orNull()?.anchors();
  const startFrom =
    saved
      ?.field('startFrom')
      .items()
      .map((list) => list.vertices()) ?? task.startFrom;
  const phaseTask = { ...task, startFrom, saved: saved?.field('phase') ?? null };
  let phase = baseline ? improve(phaseTask, { anchors: baseline }) : greedy(phaseTask);

  function* work(): Work<Ending> {
    if (!baseline) {
      yield* phase.work();
      const list = phase.list();
      baseline = [...list.anchors];
      phase = improve({ ...phaseTask, saved: null }, list);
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
