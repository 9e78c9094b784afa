import { isReached, type Goal } from '../../../src-shared/goal';
import type { Vertex } from '../../../src-shared/graph';
import type { Score } from '../../../src-shared/solution';
import { RankQueue } from '../basics/rank-queue';
import type { Work } from '../basics/work';
import { finishCheaply, type GrowingList } from '../gains/cheapest-finish';
import { BY_GAIN_PER_COST } from '../gains/gain-table';
import type { Merit } from '../gains/ranking';
import { canPay, gainNeeded } from '../problem/goal';
import { costOf, mayOverpay, type ScaledProblem } from '../problem/problem';
import type { Candidate, ScenarioKernel } from './scenario-kernel';
import { SummedGains } from './summed-gains';
import { PLANNING } from './tuning';

/** A list that grows greedily from a shortlist, by the gain summed over scenarios. */
export class GreedyFill implements Score {
  /** Without the kept ones. */
  anchors: Vertex[] = [];
  /** With the kept ones. */
  cost: number;
  /** Each candidate's merit as a share of the winner's, in the round where it came closest. Infinite for an anchor. */
  private readonly closeness: Float64Array;

  static *begin(
    problem: ScaledProblem,
    shortlist: readonly Vertex[],
    kernels: readonly ScenarioKernel[],
  ): Work<GreedyFill> {
    return new GreedyFill(problem, shortlist, yield* SummedGains.build(kernels), kernels.length);
  }

  private constructor(
    private readonly problem: ScaledProblem,
    private readonly shortlist: readonly Vertex[],
    private readonly gains: SummedGains,
    private readonly kernelCount: number,
  ) {
    this.cost = costOf(problem, problem.keep);
    this.closeness = new Float64Array(shortlist.length);
  }

  /** The mean, in units. It overstates the list, which was fitted to these scenarios. */
  get gain(): number {
    return this.gains.gain / this.kernelCount;
  }

  /** The candidate who adds most whatever it costs, and the mean gain with it. Ask before any is added. */
  strongest(): { candidate: Candidate; gain: number } {
    const { sums, gain } = this.gains;
    const candidate = sums.reduce((best, sum, other) => (sum > sums[best] ? other : best), 0);
    return { candidate, gain: (gain + sums[candidate]) / this.kernelCount };
  }

  /** Until the mean gain reaches the target, the budget is spent, or nobody adds anything. */
  *fill(goal: Goal): Work {
    const { gains } = this;
    const needed = (): number => gainNeeded(goal, this.gain) * this.kernelCount;
    const list: GrowingList<Candidate> = {
      needed,
      costOf: (candidate) => this.costOf(candidate),
      best: (merit) => this.best(merit, goal),
      push: (candidate) => this.add(candidate),
      pop: (candidate) => this.remove(candidate),
    };
    const stopsShort = mayOverpay(this.problem);
    while (!isReached(goal, this.gain)) {
      const best = yield* this.best(BY_GAIN_PER_COST, goal);
      if (best === null) return;
      const wouldReach = stopsShort && gains.sums[best] >= needed();
      yield* wouldReach ? finishCheaply(list, best) : this.add(best);
    }
  }

  /** Notes how close the others came. */
  private *best(merit: Merit, goal: Goal): Work<Candidate | null> {
    const { gains, closeness } = this;
    const meritOf = (candidate: Candidate, gain: number): number => {
      const cost = this.costOf(candidate);
      return canPay(goal, this.cost + cost) ? merit(gain, cost) : 0;
    };
    const best = yield* gains.best(meritOf);
    if (best === null) return null;
    const bar = meritOf(best, gains.sums[best]);
    gains.sums.forEach((sum, other) => {
      closeness[other] = Math.max(closeness[other], meritOf(other, sum) / bar || 0);
    });
    return best;
  }

  private costOf(candidate: Candidate): number {
    return this.problem.costs[this.shortlist[candidate]];
  }

  /**
   * Overspends, and then drops the anchors that count least: often early ones, whose followers the later
   * ones hold too. It is the last step, since `anchors` goes back to what it was if that was better.
   */
  *prune(budget: Goal): Work {
    const before = { anchors: this.anchors.slice(), gain: this.gain };
    yield* this.fill({ ...budget, amount: budget.amount * PLANNING.greedy.overspending });
    yield* this.trim(budget);
    yield* this.fill(budget);
    if (this.gain <= before.gain) this.anchors = before.anchors;
  }

  /** Drops the anchors that lose least for their cost, until the list fits the budget. */
  private *trim(budget: Goal): Work {
    const { gains, shortlist, anchors } = this;
    const queue = new RankQueue(anchors.length + 1);
    for (const candidate of shortlist.keys()) {
      if (this.closeness[candidate] === Infinity && this.costOf(candidate) > 0)
        queue.push(candidate, -Infinity);
    }
    while (!canPay(budget, this.cost)) {
      // A loss mostly grows as others go, so one that is still the least when it is renewed is taken.
      const weakest = queue.pop();
      const rank = gains.lossWithout(weakest) / this.costOf(weakest);
      if (queue.size > 0 && rank > queue.lowestRank) queue.push(weakest, rank);
      else yield* this.remove(weakest);
      yield;
    }
  }

  *add(candidate: Candidate): Work {
    yield* this.gains.add(candidate);
    this.closeness[candidate] = Infinity;
    this.anchors.push(this.shortlist[candidate]);
    this.cost += this.costOf(candidate);
  }

  private *remove(candidate: Candidate): Work {
    yield* this.gains.remove(candidate);
    this.anchors.splice(this.anchors.indexOf(this.shortlist[candidate]), 1);
    this.closeness[candidate] = 1;
    this.cost -= this.costOf(candidate);
  }

  /** The anchors and those who came closest to being one: so many in all. */
  rivals(count: number): Vertex[] {
    const { closeness, shortlist } = this;
    return [...shortlist.keys()]
      .sort((a, b) => closeness[b] - closeness[a] || a - b)
      .slice(0, Math.max(count, this.anchors.length))
      .map((candidate) => shortlist[candidate]);
  }
}
