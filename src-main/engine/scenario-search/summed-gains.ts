/**
 * Knows which candidate adds most to a list, summed over many scenarios' kernels.
 *
 * To work out every gain again after each anchor would cost a hundred times the first round. Most
 * gains only fall, so a stale one is renewed when it leads. Some jump, where an anchor has left a
 * cascade one supporter short. To see those, each round renews everyone in a few of the kernels, and a
 * rise there is taken to hold in the others until they are looked at. Where the kernels are small it
 * renews them all, and the choice is exact.
 */
import { Tournament } from '../basics/tournament';
import type { Work } from '../basics/work';
import { KernelState, sharedExplorer } from '../search/kernel-state';
import type { Candidate, ScenarioKernel } from './scenario-kernel';
import { PLANNING } from './tuning';

/** Below any real gain, which is a whole number of units. */
const STALE_NOTHING = 1e-9;

export class SummedGains {
  /** Of the list so far, in all the kernels together. */
  gain = 0;
  /** What each candidate would add, as last seen. */
  readonly sums: Float64Array;
  private readonly states: KernelState<ScenarioKernel>[] = [];
  /** The terms of the sums, by kernel. */
  private readonly terms: Float64Array[] = [];
  /** In this round: in how many kernels from `firstKernel` on each is renewed, and its change there. */
  private readonly renewed: Int32Array;
  private readonly change: Float64Array;
  private firstKernel = 0;
  /** It need not be whole, and may be less than one. */
  private kernelsPerRound = 0;
  private round = 0;

  static *build(kernels: readonly ScenarioKernel[]): Work<SummedGains> {
    const built = new SummedGains(kernels[0].ownNodes.length);
    const explorer = sharedExplorer(kernels);
    for (const kernel of kernels) {
      built.gain += kernel.keptGain;
      built.states.push(new KernelState(kernel, [], explorer));
      built.terms.push(new Float64Array(built.sums.length));
      built.renewEveryone();
      yield;
    }
    const effort = built.states.reduce((sum, state) => sum + state.effort, 0);
    const { roundsStale, effortPerRound } = PLANNING.renewal;
    const mostRounds = Math.max(roundsStale.usual, roundsStale.perCandidate * built.sums.length);
    built.kernelsPerRound =
      kernels.length / Math.min(mostRounds, Math.max(1, effort / effortPerRound));
    return built;
  }

  private constructor(candidateCount: number) {
    this.sums = new Float64Array(candidateCount);
    this.renewed = new Int32Array(candidateCount);
    this.change = new Float64Array(candidateCount);
  }

  /** The candidate of most merit, the first among equals; null if none has any. */
  *best(meritOf: (candidate: Candidate, gain: number) => number): Work<Candidate | null> {
    const { sums, renewed, change, states } = this;
    const scoreOf = (candidate: Candidate): number => {
      if (renewed[candidate] === states.length) return meritOf(candidate, sums[candidate]);
      const hope =
        Math.max(0, change[candidate]) * (states.length / Math.max(1, renewed[candidate]) - 1);
      // A stale nothing is looked at last, so that no list ends while somebody would add to it.
      const guess = PLANNING.renewal.staleWorth * (sums[candidate] + hope);
      return meritOf(candidate, Math.max(STALE_NOTHING, guess));
    };
    const ranking = new Tournament(sums.length, scoreOf);
    while (ranking.topScore > 0) {
      const leader = ranking.winner;
      if (renewed[leader] === states.length) return leader;
      const end = Math.min(states.length, 2 * renewed[leader] || 1);
      while (renewed[leader] < end) this.renew(leader);
      ranking.set(leader, scoreOf(leader));
      yield;
    }
    return null;
  }

  *add(anchor: Candidate): Work {
    this.states.forEach((state, kernel) => {
      this.gain += state.gainOf(anchor);
      state.add(anchor);
      this.terms[kernel][anchor] = 0;
    });
    this.sums[anchor] = 0;
    yield* this.beginRound();
  }

  lossWithout(anchor: Candidate): number {
    return this.states.reduce((loss, state) => {
      const { gain } = state;
      state.remove(anchor);
      loss += gain - state.gain;
      state.restore(anchor);
      return loss;
    }, 0);
  }

  *remove(anchor: Candidate): Work {
    this.gain -= this.lossWithout(anchor);
    for (const state of this.states) state.remove(anchor);
    yield* this.beginRound();
  }

  private *beginRound(): Work {
    this.firstKernel = Math.ceil(this.round++ * this.kernelsPerRound);
    this.renewed.fill(0);
    this.change.fill(0);
    for (let kernel = this.firstKernel; kernel < this.round * this.kernelsPerRound; kernel++) {
      this.renewEveryone();
      yield;
    }
  }

  private renewEveryone(): void {
    for (let candidate = 0; candidate < this.sums.length; candidate++) this.renew(candidate);
  }

  /** In the candidate's next kernel. */
  private renew(candidate: Candidate): void {
    const kernel = (this.firstKernel + this.renewed[candidate]++) % this.states.length;
    const state = this.states[kernel];
    const gain = state.has(candidate) ? 0 : state.gainOf(candidate);
    const change = gain - this.terms[kernel][candidate];
    this.terms[kernel][candidate] = gain;
    this.sums[candidate] += change;
    this.change[candidate] += change;
  }
}
