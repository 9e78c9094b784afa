/** The first phase of every anytime method: run greedy, then hand its list to an improver. */
import type { Ending } from '../../../src-shared/run-settings';
import type { Work } from '../basics/work';
import type { GainTable } from '../gains/gain-table';
import { greedy } from './greedy';
import type { AnchorList, MethodInput, MethodProgress, MethodRun } from './method';

/**
 * Like a `Method`, but begins with greedy's whole list. `input.saved` is its own snapshot. It gets
 * greedy's table too, unless it is resumed.
 */
export type Improver = (
  input: MethodInput,
  baseline: AnchorList,
  table: GainTable | null,
) => MethodRun;

export function afterGreedy(input: MethodInput, improve: Improver): MethodRun {
  const { saved } = input;
  const resumed = saved?.read((is) => ({
    baseline: is.anchors.nullable(),
    startFrom: is.array(is.vertices),
  }));
  let baseline = resumed?.baseline ?? undefined;
  const startFrom = resumed?.startFrom ?? input.startFrom;
  const phaseInput = { ...input, startFrom, saved: saved?.part('phase') ?? null };
  let first = baseline ? null : greedy(phaseInput);
  let phase = first ?? improve(phaseInput, { anchors: baseline ?? [] }, null);

  function* work(): Work<Ending> {
    if (first) {
      yield* first.work();
      const list = first.list();
      baseline = [...list.anchors];
      phase = improve({ ...phaseInput, saved: null }, list, first.table());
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
    snapshot: (): object => ({ baseline: baseline ?? null, startFrom, phase: phase.snapshot() }),
    close: async (): Promise<void> => phase.close?.(),
  };
}
