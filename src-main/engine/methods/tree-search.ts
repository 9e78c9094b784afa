/**
 * GreedySearch (the paper's section 6 and Algorithm 5). It looks for a cheaper way to the target, or to
 * greedy's gain, by passing over up to λ of greedy's choices. Under a budget, what it saves is spent
 * greedily.
 */
import { isBetter } from '../../../src-shared/goal';
import type { Score } from '../../../src-shared/solution';
import type { Work } from '../basics/work';
import { totalsInUnits } from '../cores/scoring';
import { Selection, type ScoredList } from '../cores/selection';
import { creditedUpTo } from '../gains/cheapest-finish';
import { GainTable } from '../gains/gain-table';
import { costOf, leastCostOf, mayOverpay } from '../problem/problem';
import { afterGreedy } from './after-greedy';
import { fillGreedily } from './greedy';
import type { AnchorList, MethodInput, MethodRun } from './method';
import { searchTree, type Finding, type TreeNode } from './parts/decision-tree';

export function treeSearch(input: MethodInput): MethodRun {
  return afterGreedy(input, improve);
}

function improve(input: MethodInput, baseline: AnchorList): MethodRun {
  const { problem, settings, saved } = input;
  const { keep, goal } = problem;
  /** The least cost at which the search has reached the gain wanted: the paper's b_min. */
  let leastCost = saved?.read((is) => ({ leastCost: is.count.nullable() })).leastCost ?? null;

  function* prepare(): Work<TreeNode> {
    const greedyGain = (yield* totalsInUnits(problem, baseline.anchors)).gain;
    const wanted = goal.kind === 'budget' ? greedyGain : goal.amount;
    const greedyCost = greedyGain >= wanted ? costOf(problem, baseline.anchors) : Infinity;
    const cheapest = leastCostOf(problem);
    yield;
    const selection = yield* Selection.build(problem, keep);
    const table = yield* GainTable.build(selection);
    const limitsCredit = mayOverpay(problem);

    function* visit(best: Score, ceiling: number): Work<Finding> {
      const { gain, cost } = selection.totals;
      const toBeat = Math.min(greedyCost, leastCost ?? Infinity);
      if (cost >= toBeat) return {};
      // Rule 1: the gain is reached, and going deeper can only cost more.
      if (gain >= wanted) {
        const found = yield* refilled(table);
        leastCost = cost;
        return isBetter(goal, found, best) ? { better: found } : {};
      }
      // Rule 2: one more anchor would be too dear. Rule 3: all that are left would not be enough.
      if (cost + cheapest >= toBeat || ceiling < wanted) return {};
      let next = yield* table.best();
      if (limitsCredit && next !== null && selection.gainOf(next) > selection.needed)
        next = yield* table.bestBy(creditedUpTo(selection.needed));
      return { branchOn: next ?? undefined };
    }

    return {
      push: (anchor) => table.push(anchor),
      pop: () => table.pop(),
      setBarred: (vertex, barred) => table.ranking.setBarred(vertex, barred),
      visit,
    };
  }

  return searchTree(input, baseline, {
    phase: 'Searching the tree',
    exhausted: 'search-exhausted',
    mayPass: (_, passed) => passed < settings.lambda,
    prepare,
    snapshot: () => ({ leastCost }),
  });
}

/** The table's list with the rest of the budget spent. The table is left as it was. */
function* refilled(table: GainTable): Work<ScoredList> {
  const { selection } = table;
  const { length } = selection.anchors;
  yield* fillGreedily(table);
  const found = selection.toList();
  while (selection.anchors.length > length) {
    table.pop();
    yield;
  }
  return found;
}
