/**
 * AdvGreedy (the paper's section 5): add the anchor that gains most for its cost, until the budget is
 * spent or the target reached. Cheap anchors can crowd out one dear anchor that beats them all
 * together; then the list starts again from that one.
 */
import type { Vertex } from '../../../src-shared/graph';
import type { Ending } from '../../../src-shared/run-settings';
import type { Work } from '../basics/work';
import { Selection } from '../cores/selection';
import { BY_GAIN, BY_GAIN_PER_COST, GainTable } from '../gains/gain-table';
import { ThreadedSurvey } from '../gains/threaded-survey';
import type { AnchorList, MethodInput, MethodProgress, MethodRun } from './method';

/** Adds the best anchor again and again, until the goal is met or nothing adds to the gain. */
export function* fillGreedily(table: GainTable): Work {
  const { selection } = table;
  while (selection.totals.gain < selection.problem.target) {
    const best = yield* table.best();
    if (best === null) return;
    table.push(best);
    yield;
  }
}

/** From this many edges on, a survey is quicker than a first round that goes by the bound. */
const EDGES_TO_SURVEY = 2_000_000;

export interface GreedyRun extends MethodRun {
  /** Once the work has ended: the table, with the list in it. */
  table(): GainTable | null;
}

export function greedy(input: MethodInput): GreedyRun {
  const { problem, saved } = input;
  const threadedSurvey = new ThreadedSurvey(input.threads);
  let finished: GainTable | null = null;
  const resumed = saved?.read(({ anchors }) => ({ anchors })).anchors ?? problem.keep;
  let selection: Selection | null = null;

  function* work(): Work<Ending> {
    const { keep, costs, budget } = problem;
    const growing = yield* Selection.build(problem, keep);
    yield;
    const costsMatter = budget !== Infinity && costs.some((cost) => cost !== costs[0]);
    const survey =
      problem.graph.edgeCount < EDGES_TO_SURVEY ? null : yield* threadedSurvey.survey(growing);
    const table = yield* GainTable.build(growing, costsMatter ? BY_GAIN : BY_GAIN_PER_COST, survey);
    const single = costsMatter ? yield* table.best() : null;
    const singleGain = single === null ? 0 : growing.totals.gain + growing.gainOf(single);
    table.rankBy(BY_GAIN_PER_COST);
    for (const anchor of resumed.slice(keep.length)) {
      table.push(anchor);
      yield;
    }

    selection = growing;
    yield* fillGreedily(table);
    if (single !== null && singleGain > growing.totals.gain) {
      while (growing.anchors.length > keep.length) table.pop();
      table.push(single);
      yield* fillGreedily(table);
    }
    finished = table;
    return growing.ending();
  }

  const anchors = (): readonly Vertex[] => selection?.anchors ?? resumed;
  return {
    work,
    list: (): AnchorList => ({ anchors: anchors(), curve: selection?.curve }),
    progress: (): MethodProgress =>
      selection
        ? { phase: 'Choosing anchors', fraction: selection.fractionDone() }
        : { phase: 'Preparing', fraction: threadedSurvey.fraction },
    snapshot: (): object => ({ anchors: anchors() }),
    close: () => threadedSurvey.close(),
    table: () => finished,
  };
}
