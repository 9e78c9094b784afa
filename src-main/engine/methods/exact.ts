/**
 * Branch and bound from greedy's list. A branch is cut when the potentials that its budget can buy do
 * not add up to a better list; once every branch is cut or tried, the best list is optimal.
 */
import { isBetter, isReached } from '../../../src-shared/goal';
import type { Vertex } from '../../../src-shared/graph';
import type { Score } from '../../../src-shared/solution';
import { Tournament } from '../basics/tournament';
import { Pace, type Work } from '../basics/work';
import { floorOf } from '../cores/counting';
import { Selection, type ScoredList } from '../cores/selection';
import { BY_GAIN_PER_COST } from '../gains/gain-table';
import { budgetLeft, canPay } from '../problem/goal';
import { leastCostOf, type ScaledProblem } from '../problem/problem';
import { layersOf } from '../structure/layers';
import { Potentials } from '../structure/potentials';
import { afterGreedy } from './after-greedy';
import type { AnchorList, MethodInput, MethodRun } from './method';
import { searchTree, type Finding, type TreeNode } from './parts/decision-tree';

/** Covers the rounding in a sum of potentials. */
const SAFETY = 1 + 1e-9;

export function exact(input: MethodInput): MethodRun {
  return afterGreedy(input, improve);
}

function improve(input: MethodInput, baseline: AnchorList): MethodRun {
  const { problem } = input;
  return searchTree(input, baseline, {
    phase: 'Ruling out other lists',
    exhausted: 'proven-optimal',
    // Gain is monotone, so nothing is won by passing over an anchor that is free.
    mayPass: (vertex) => problem.costs[vertex] > 0,
    *prepare(): Work<TreeNode> {
      return new BoundedNode(problem, yield* Selection.build(problem, problem.keep));
    },
  });
}

class BoundedNode implements TreeNode {
  private readonly potentials: Potentials;
  /** 1 for each eligible vertex that is neither taken nor passed over. */
  private readonly open: Uint8Array;

  constructor(
    private readonly problem: ScaledProblem,
    private readonly selection: Selection,
  ) {
    this.potentials = new Potentials(problem.graph.vertexCount);
    this.open = Uint8Array.from(problem.eligible);
  }

  push(anchor: Vertex): void {
    this.open[anchor] = 0;
    this.selection.push(anchor);
  }

  pop(): void {
    const { anchors } = this.selection;
    this.open[anchors[anchors.length - 1]] = 1;
    this.selection.pop();
  }

  setBarred(vertex: Vertex, barred: boolean): void {
    this.open[vertex] = barred ? 0 : 1;
  }

  *visit(best: Score, ceiling: number): Work<Finding> {
    const { problem, selection, open } = this;
    const { graph, costs, goal } = problem;
    const { gain, cost } = selection.totals;
    if (!canPay(goal, cost)) return {};
    const better = isBetter(goal, selection.totals, best)
      ? yield* inGreedyOrder(problem, selection.anchors)
      : undefined;

    // What it takes to beat the best list. Gains and costs are whole numbers.
    const toBeat = better ?? best;
    const wanted = goal.kind === 'budget' ? toBeat.gain + 1 : goal.amount;
    const room = isReached(goal, toBeat.gain) ? toBeat.cost - 1 - cost : budgetLeft(goal, cost);
    const cheapest = leastCostOf({ costs, eligible: open });
    if (ceiling < wanted || cheapest > room || cheapest === Infinity) return { better };

    const most = cheapest > 0 ? Math.floor(room / cheapest) : Infinity;
    const valueLeft = (vertex: Vertex): number => selection.valueLeft(vertex);
    const layers = yield* layersOf(graph, selection.anchors, floorOf(problem));
    yield* this.potentials.update(layers, { open, most, valueLeft });
    if (most > 1) return { better, branchOn: this.mostPromising(wanted - gain, room) };
    return { better: (yield* this.withLastAnchor(wanted - gain, room, toBeat)) ?? better };
  }

  /** The vertex of most potential for its cost, unless even a fractional knapsack falls short. */
  private mostPromising(needed: number, room: number): Vertex | undefined {
    const { costs } = this.problem;
    const { open, potentials } = this;
    const ranking = new Tournament(open.length, (v) => {
      if (!open[v] || costs[v] > room) return -Infinity;
      return costs[v] > 0 ? potentials.of[v] / costs[v] : Infinity;
    });
    const first = ranking.winner;
    for (let bound = 0, left = room; left >= 0 && ranking.topScore > 0;) {
      const vertex = ranking.winner;
      bound += costs[vertex] <= left ? potentials.of[vertex] : left * ranking.topScore;
      if (bound * SAFETY >= needed) return first;
      left -= costs[vertex];
      if (left === 0 && costs[vertex] > 0) break;
      ranking.set(vertex, -Infinity);
    }
    return undefined;
  }

  /** With room for one anchor only, trying each is cheaper than branching on each. */
  private *withLastAnchor(needed: number, room: number, best: Score): Work<ScoredList | null> {
    const { problem, selection, open, potentials } = this;
    const { gain, cost } = selection.totals;
    let toBeat = best;
    let last: Vertex | null = null;
    const pace = new Pace();
    for (let v = 0; v < open.length; v++) {
      if (!open[v] || problem.costs[v] > room || potentials.of[v] * SAFETY < needed) continue;
      const score = { gain: gain + selection.gainOf(v), cost: cost + problem.costs[v] };
      if (isBetter(problem.goal, score, toBeat)) [toBeat, last] = [score, v];
      if (pace.isDueAfter(selection.cores.explorer.effort)) yield;
    }
    return last === null ? null : yield* inGreedyOrder(problem, [...selection.anchors, last]);
  }
}

/** Orders anchors for the curve, and leaves out those that the gain does not need at the end. */
function* inGreedyOrder(problem: ScaledProblem, anchors: readonly Vertex[]): Work<ScoredList> {
  const { keep, costs } = problem;
  const selection = yield* Selection.build(problem, keep);
  const left = anchors.slice(keep.length).sort((a, b) => a - b);
  while (left.length > 0) {
    yield;
    const merits = left.map((v) => BY_GAIN_PER_COST(selection.gainOf(v), costs[v]));
    selection.push(left.splice(merits.indexOf(Math.max(...merits)), 1)[0]);
  }
  const { curve } = selection;
  while (curve.length > keep.length && selection.totals.gain === (curve.at(-2)?.gain ?? 0)) {
    selection.pop();
  }
  return selection.toList();
}
