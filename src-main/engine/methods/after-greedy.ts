/**
 * The first phases of every anytime method: make a quick list, run greedy, and
 * hand its list to an improver.
 */
import { isBetter } from '../../../src-shared/goal';
import type { Ending } from '../../../src-shared/run-settings';
import type { Work } from '../basics/work';
import { Selection, type ScoredList } from '../cores/selection';
import type { GainTable } from '../gains/gain-table';
import { greedy, type GreedyRun } from './greedy';
import type { AnchorList, MethodInput, MethodProgress, MethodRun } from './method';
import { quickListOf, withoutBaseline } from './parts/quick-list';

export interface ImproverRun extends MethodRun {
  /** Takes what it needs from greedy's table, which it may use up. A resumed run has no such table. */
  takeOver?(table: GainTable): Work;
}

/** Like a `Method`, but begins with greedy's whole list. `input.saved` is its own snapshot. */
export type Improver = (input: MethodInput, baseline: AnchorList) => ImproverRun;

export function afterGreedy(input: MethodInput, improve: Improver): MethodRun {
  const { problem, settings, saved } = input;
  const resumed = saved?.read((is) => ({
    baseline: is.anchors.nullable(),
    startFrom: is.array(is.vertices),
  }));
  let baseline = resumed?.baseline ?? undefined;
  const startFrom = resumed?.startFrom ?? input.startFrom;
  const phaseInput = { ...input, startFrom, saved: saved?.part('phase') ?? null };
  let first = baseline ? null : greedy(phaseInput);
  let phase = first ?? improve(phaseInput, { anchors: baseline ?? [] });
  let quickList: ScoredList | null = null;

  function* work(): Work<Ending> {
    if (first) {
      yield* runGreedy(first);
      // Lets go of greedy's memory.
      first = null;
      yield;
    }
    return yield* phase.work();
  }

  function* runGreedy(run: GreedyRun): Work {
    const selection = yield* Selection.build(problem, problem.keep);
    const quick = yield* quickListOf(selection);
    quickList = quick;
    yield;
    yield* selection.clear();
    const table = yield* run.fill(selection);
    const found = selection.toList();
    const lists = isBetter(problem.goal, quick, found) ? [...startFrom, quick.anchors] : startFrom;
    const next = improve({ ...phaseInput, startFrom: lists, saved: null }, found);
    yield* next.takeOver?.(table) ?? [];
    [phase, baseline, quickList] = [next, [...found.anchors], null];
  }

  /** Greedy's start, filled up from the quick list. A run by steps is repeatable, and so does without. */
  function* conclude(): Work<AnchorList> {
    const start = phase.list().anchors;
    if (!quickList || start.length === problem.keep.length || settings.steps !== null)
      return list();
    const selection = yield* Selection.build(problem, start);
    yield* selection.extend(quickList.anchors);
    const filled = selection.toList();
    return isBetter(problem.goal, filled, quickList) ? filled : quickList;
  }

  const list = (): AnchorList => quickList ?? phase.list();
  return {
    work,
    list,
    conclude,
    progress: (): MethodProgress =>
      baseline
        ? { ...phase.progress(), baseline }
        : withoutBaseline(phase.progress(), quickList !== null),
    snapshot: (): object => ({ baseline: baseline ?? null, startFrom, phase: phase.snapshot() }),
    close: async (): Promise<void> => phase.close?.(),
  };
}
