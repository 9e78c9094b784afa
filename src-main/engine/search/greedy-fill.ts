import type { Vertex } from '../../../src-shared/graph';
import type { Work } from '../basics/work';
import { BY_GAIN_PER_COST } from '../gains/gain-table';
import { costOf, type ScaledProblem } from '../problem/problem';
import type { Candidate, ScenarioKernel } from './scenario-kernel';
import { SummedGains } from './summed-gains';

/** A list that grows greedily from a shortlist, by the gain summed over scenarios. */
export class GreedyFill {
  /** Without the kept ones. */
  readonly anchors: Vertex[] = [];
  /** With the kept ones. */
  cost: number;
  /** Each candidate's merit as a share of the winner's, in the round where it came closest. */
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

  /** In units. It overstates the list, which was fitted to these scenarios. */
  get meanGain(): number {
    return this.gains.gain / this.kernelCount;
  }

  /** The candidate who adds most whatever it costs, and the mean gain with it. Ask before any is added. */
  strongest(): { candidate: Candidate; meanGain: number } {
    const { sums, gain } = this.gains;
    const candidate = sums.reduce((best, sum, other) => (sum > sums[best] ? other : best), 0);
    return { candidate, meanGain: (gain + sums[candidate]) / this.kernelCount };
  }

  /** Until the mean gain reaches the aim, the budget is spent, or nobody adds anything. */
  *fill(aim: number): Work {
    const { gains, closeness } = this;
    const meritOf = (candidate: Candidate, gain: number): number => {
      const cost = this.problem.costs[this.shortlist[candidate]];
      return this.cost + cost <= this.problem.budget ? BY_GAIN_PER_COST(gain, cost) : 0;
    };
    while (this.meanGain < aim) {
      const best = yield* gains.best(meritOf);
      if (best === null) return;
      const bar = meritOf(best, gains.sums[best]);
      gains.sums.forEach((sum, other) => {
        closeness[other] = Math.max(closeness[other], meritOf(other, sum) / bar || 0);
      });
      yield* this.add(best);
    }
  }

  *add(candidate: Candidate): Work {
    const vertex = this.shortlist[candidate];
    yield* this.gains.add(candidate);
    this.closeness[candidate] = Infinity;
    this.anchors.push(vertex);
    this.cost += this.problem.costs[vertex];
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
