/**
 * A whole list within a few peels' time, for a search that ends before greedy has. It goes by a guess
 * at each gain, and checks the leaders for as long as a fixed effort lasts.
 */
import { degreeOf, type Vertex } from '../../../../src-shared/graph';
import { hashOf } from '../../basics/random';
import { Tournament } from '../../basics/tournament';
import { Pace, sizeOf, type Work } from '../../basics/work';
import type { ScoredList, Selection } from '../../cores/selection';
import { BY_GAIN_PER_COST } from '../../gains/gain-table';
import { guessAt, guessedGains } from '../../gains/guesses';
import { canPay } from '../../problem/goal';
import { leastCostOf, mayOverpay } from '../../problem/problem';
import type { MethodProgress } from '../method';

const GREEDY_UNFINISHED =
  'Greedy has not finished, so this is a quick list, and may be well below greedy’s.';

/** Greedy's progress, as that of the search which waits for it. */
export function withoutBaseline(progress: MethodProgress, hasQuickList: boolean): MethodProgress {
  return { ...progress, isPrelude: true, hasQuickList, remark: GREEDY_UNFINISHED };
}

/** In vertices and edges of the graph. */
const EFFORT_ALLOWED = 4;
const JITTER = 2 ** -48;

/** The selection holds the kept anchors alone, and is left with the list. */
export function* quickListOf(selection: Selection): Work<ScoredList> {
  const { problem, cores } = selection;
  const { graph, costs, goal } = problem;
  const guesses = yield* guessedGains(selection);
  const limitsCredit = mayOverpay(problem);
  // The need only falls, and a leader is scored anew before it is taken.
  const creditOf = (v: Vertex): number =>
    limitsCredit ? Math.min(guesses[v], selection.needed) : guesses[v];
  // Equal guesses are common, and the lowest ids among them tend to lie side by side.
  const scoreOf = (v: Vertex): number =>
    BY_GAIN_PER_COST(creditOf(v), costs[v]) * (1 + hashOf(0, v) * JITTER);
  const ranking = new Tournament(guesses.length, scoreOf);
  const leastCost = leastCostOf(problem);
  const pace = new Pace();
  let effortLeft = EFFORT_ALLOWED * sizeOf(graph);
  const checked = new Set<Vertex>();

  /** Returns its effort. */
  function check(leader: Vertex): number {
    // One who has risen meanwhile has most likely lost its followers too.
    if (selection.valueLeft(leader) === 0) guesses[leader] = guessAt(selection, leader);
    if (effortLeft > 0) guesses[leader] = selection.gainOf(leader);
    const effort = degreeOf(graph, leader) + (effortLeft > 0 ? cores.explorer.effort : 0);
    effortLeft -= effort;
    checked.add(leader);
    ranking.set(leader, scoreOf(leader));
    return effort;
  }

  while (ranking.topScore > 0 && selection.needed > 0) {
    if (!canPay(goal, selection.totals.cost + leastCost)) break;
    const leader = ranking.winner;
    if (selection.canAfford(leader) && !checked.has(leader)) {
      if (pace.isDueAfter(check(leader))) yield;
      continue;
    }
    ranking.set(leader, 0);
    if (!selection.canAfford(leader)) continue;
    selection.push(leader);
    checked.clear();
    yield;
  }
  return selection.toList();
}
