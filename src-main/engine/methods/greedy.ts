/**
 * AdvGreedy (the paper's section 5): add the anchor that gains most for its cost, until the budget is
 * spent or the target reached. Cheap anchors can crowd out one dear anchor that beats them all
 * together; then the list starts again from that one.
 */
import type { Vertex } from '../../../src-shared/graph';
import type { Ending } from '../../../src-shared/run-settings';
import type { Work } from '../basics/work';
import { Selection } from '../cores/selection';
import { finishCheaply, type GrowingList } from '../gains/cheapest-finish';
import { BY_GAIN, BY_GAIN_PER_COST, GainTable } from '../gains/gain-table';
import { ThreadedSurvey } from '../gains/survey';
import { fractionOfGoal } from '../problem/goal';
import { mayOverpay } from '../problem/problem';
import type { AnchorList, MethodInput, MethodProgress, MethodRun } from './method';

/**
 * Adds the best anchor again and again, until the goal is met or nothing adds to the gain. Where it might
 * overpay, it stops before the anchor that would reach the target, and returns that.
 */
export function* fillGreedily(table: GainTable): Work<Vertex | null> {
  const { selection } = table;
  const stopsShort = mayOverpay(selection.problem);
  while (selection.needed > 0) {
    const best = yield* table.best();
    if (best === null) break;
    if (stopsShort && selection.gainOf(best) >= selection.needed) return best;
    table.push(best);
    yield;
  }
  return null;
}

function growingListOf(table: GainTable): GrowingList<Vertex> {
  const { selection } = table;
  return {
    needed: () => selection.needed,
    costOf: (candidate) => selection.problem.costs[candidate],
    best: (merit) => table.bestBy(merit),
    *push(anchor: Vertex): Work {
      table.push(anchor);
      yield;
    },
    *pop(): Work {
      table.pop();
      yield;
    },
  };
}

/** From this many edges on, a survey is quicker than a first round that goes by the bound. */
const EDGES_TO_SURVEY = 2_000_000;

export interface GreedyRun extends MethodRun {
  /** Its work, on a selection of the kept anchors. Returns the table, with the list in it. */
  fill(selection: Selection): Work<GainTable>;
}

export function greedy({ problem, saved, threads }: MethodInput): GreedyRun {
  const { keep, costs, goal, graph } = problem;
  const threadedSurvey = new ThreadedSurvey(threads);
  const resumed = saved?.read(({ anchors }) => ({ anchors })).anchors ?? keep;
  let table: GainTable | null = null;
  /** Once it has caught up with the snapshot and weighed everyone. */
  let growing: Selection | null = null;
  /** The list while its last anchors are tried out. A pause goes back to it. */
  let unfinished: AnchorList | null = null;

  function* fill(selection: Selection): Work<GainTable> {
    const costsMatter = goal.kind === 'budget' && costs.some((cost) => cost !== costs[0]);
    const isLarge = graph.edgeCount >= EDGES_TO_SURVEY;
    // The dear anchor and the near misses are those of the very first round, which is then made again.
    if (!costsMatter && !isLarge) yield* selection.extend(resumed);
    const survey = isLarge ? yield* threadedSurvey.survey(selection) : null;
    table = yield* GainTable.build(selection, costsMatter ? BY_GAIN : BY_GAIN_PER_COST, survey);
    const single = yield* table.best();
    const singleGain =
      costsMatter && single !== null ? selection.totals.gain + selection.gainOf(single) : 0;
    table.ranking.rankBy(BY_GAIN_PER_COST);
    for (const anchor of resumed.slice(selection.anchors.length)) {
      table.push(anchor);
      yield;
    }

    growing = selection;
    const leader = yield* fillGreedily(table);
    if (leader !== null) {
      unfinished = { anchors: [...selection.anchors] };
      yield* finishCheaply(growingListOf(table), leader);
      unfinished = null;
    }
    if (single !== null && singleGain > selection.totals.gain) {
      while (selection.anchors.length > keep.length) table.pop();
      table.push(single);
      yield* fillGreedily(table);
    }
    return table;
  }

  function* work(): Work<Ending> {
    const { selection } = yield* fill(yield* Selection.build(problem, keep));
    return selection.ending();
  }

  function progress(): MethodProgress {
    const ofRound = threadedSurvey.fraction ?? table?.fractionOfRound ?? null;
    if (!growing) {
      return {
        phase: ofRound === null ? 'Preparing' : 'Weighing everyone',
        fraction: ofRound,
        isPrelude: true,
      };
    }
    const done = fractionOfGoal(goal, growing.totals);
    const perRound = Math.min(1 - done, done / Math.max(1, growing.anchors.length));
    return { phase: 'Choosing anchors', fraction: done + perRound * (ofRound ?? 0) };
  }

  const list = (): AnchorList =>
    unfinished ?? { anchors: growing?.anchors ?? resumed, curve: growing?.curve };
  return {
    work,
    fill,
    progress,
    list,
    snapshot: (): object => ({ anchors: list().anchors }),
    close: () => threadedSurvey.close(),
  };
}
