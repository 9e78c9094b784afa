/** The frame of the methods that add one anchor after another and never take one back. */
import type { Vertex } from '../../../../src-shared/graph';
import type { Ending } from '../../../../src-shared/run-settings';
import type { Work } from '../../basics/work';
import { Selection } from '../../cores/selection';
import type { Instance } from '../../problem/problem';
import type { AnchorList, MethodProgress, MethodRun, Task } from '../method';

export interface Chooser {
  /** Holds the kept vertices at first. */
  readonly selection: Selection;
  /** Null when there is nothing left to choose. Depends on the anchors so far, and on nothing else. */
  best(): Work<Vertex | null>;
  push(anchor: Vertex): void;
}

export function oneByOne({ instance, saved }: Task, prepare: () => Work<Chooser>): MethodRun {
  const resumed = saved?.field('anchors').anchors() ?? instance.keep;
  let caughtUp: Selection | null = null;

  function* work(): Work<Ending> {
    const chooser = yield* prepare();
    const { selection } = chooser;
    for (const anchor of resumed.slice(instance.keep.length)) {
      yield;
      chooser.push(anchor);
    }
    caughtUp = selection;
    while (selection.totals.cost < instance.budget && selection.totals.gain < instance.target) {
      yield;
      const best = yield* chooser.best();
      if (best === null) break;
      chooser.push(best);
    }
    return selection.ending();
  }

  const anchors = (): readonly Vertex[] => caughtUp?.anchors ?? resumed;
  return {
    work,
    list: (): AnchorList => ({ anchors: anchors(), curve: caughtUp?.curve }),
    progress: (): MethodProgress =>
      caughtUp
        ? { phase: 'Choosing anchors', fraction: caughtUp.fractionDone() }
        : { phase: 'Preparing', fraction: null },
    snapshot: (): object => ({ anchors: anchors() }),
  };
}

/** For a chooser that counts heads. It is shown no values, and the list is still scored by them. */
export function byHeadCount(task: Task, prepare: (instance: Instance) => Work<Chooser>): MethodRun {
  const { instance } = task;
  return oneByOne(task, function* (): Work<Chooser> {
    if (instance.values.every((value) => value === 1)) return yield* prepare(instance);
    const chooser = yield* prepare({ ...instance, values: instance.values.map(() => 1) });
    return following(yield* Selection.build(instance, instance.keep), chooser);
  });
}

/** Keeps a selection in step with a chooser that goes by some other measure. */
export function following(selection: Selection, chooser: Omit<Chooser, 'selection'>): Chooser {
  return {
    selection,
    best: () => chooser.best(),
    push(anchor: Vertex): void {
      selection.push(anchor);
      chooser.push(anchor);
    },
  };
}
