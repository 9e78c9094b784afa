/** The frame of the methods that add one anchor after another and never take one back. */
import type { Vertex } from '../../../../src-shared/graph';
import type { Ending } from '../../../../src-shared/run-settings';
import type { Work } from '../../basics/work';
import { countingHeads } from '../../cores/counting';
import { Selection } from '../../cores/selection';
import { budgetLeft, fractionOfGoal } from '../../problem/goal';
import type { AnchorList, MethodInput, MethodProgress, MethodRun } from '../method';

export interface Chooser {
  /** Holds the kept vertices at first. */
  readonly selection: Selection;
  /** Null when there is nothing left to choose. Depends on the anchors so far, and on nothing else. */
  best(): Work<Vertex | null>;
  push(anchor: Vertex): void;
}

export function oneByOne({ problem, saved }: MethodInput, prepare: () => Work<Chooser>): MethodRun {
  const resumed = saved?.read(({ anchors }) => ({ anchors })).anchors ?? problem.keep;
  let caughtUp: Selection | null = null;

  function* work(): Work<Ending> {
    const chooser = yield* prepare();
    const { selection } = chooser;
    for (const anchor of resumed.slice(problem.keep.length)) {
      yield;
      chooser.push(anchor);
    }
    caughtUp = selection;
    while (budgetLeft(problem.goal, selection.totals.cost) > 0 && selection.needed > 0) {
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
        ? { phase: 'Choosing anchors', fraction: fractionOfGoal(problem.goal, caughtUp.totals) }
        : { phase: 'Preparing', fraction: null },
    snapshot: (): object => ({ anchors: anchors() }),
  };
}

/** For a chooser that counts heads. It is shown no values and no core, and the list is still scored by them. */
export function byHeadCount(
  input: MethodInput,
  prepare: (selection: Selection) => Work<Chooser>,
): MethodRun {
  const { problem } = input;
  return oneByOne(input, function* (): Work<Chooser> {
    const heads = countingHeads(problem);
    const chooser = yield* prepare(yield* Selection.build(heads, heads.keep));
    if (heads === problem) return chooser;
    return following(yield* Selection.build(problem, problem.keep), chooser);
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
