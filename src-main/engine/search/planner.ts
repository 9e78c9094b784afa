/**
 * Decides what each trial does. Trials take turns: one anneals afresh from greedy's list, the next
 * recombines the incumbent with the groups that the others found. When the incumbent has stopped
 * improving it joins the elite pool, whose best is recombined with the rest. The search then restarts
 * without them, so that a long one does not go in circles.
 */
import { isBetter, type ScaledProblem } from '../problem/problem';
import { distinct } from './annealer';
import type { PendingTrial, SearchState, Groundwork } from './search-state';
import type { TrialResult } from './trial';
import { TUNING } from './tuning';

type Origin = Groundwork['origin'] & { readonly seed: number };

const { annealing, trials, restarts } = TUNING;

export class Planner {
  constructor(
    readonly state: SearchState,
    private readonly problem: ScaledProblem,
    private readonly origin: Origin,
  ) {}

  /** Adds trials until `count` are pending or the steps are given out. Returns the new ones. */
  planAhead(count: number, stepLimit: number): PendingTrial[] {
    const { state, origin } = this;
    const { pending } = state;
    const { gain, cost } = this.best() ?? { gain: 0, cost: 0 };
    const before = pending.length;
    let stepsLeft = pending.reduce((left, { steps }) => left - steps, stepLimit - state.steps);
    for (; pending.length < count && stepsLeft > 0; state.planned++) {
      const trial: PendingTrial = {
        seed: origin.seed,
        index: state.planned,
        restart: state.restart,
        start: origin.anchors,
        steps: Math.min(stepsLeft, this.length()),
        temperature: annealing.freshTemperature,
        price: origin.price,
        groups: [],
        record: { gain, cost },
        ...this.variation(),
      };
      pending.push(trial);
      stepsLeft -= trial.steps;
    }
    return pending.slice(before);
  }

  isRecord(result: TrialResult): boolean {
    const best = this.best();
    return !best || isBetter(this.problem, result, best);
  }

  /** Takes in the result of the first pending trial. */
  learn(result: TrialResult): void {
    const { state } = this;
    const [{ restart, steps }] = state.pending.splice(0, 1);
    state.steps += steps;
    state.effort += result.effort;
    if (restart !== state.restart) {
      if (this.isRecord(result) || steps === 0) this.addToElite(result);
      return;
    }
    state.donors = [result, ...state.donors].slice(0, restarts.donors);
    if (!state.incumbent || isBetter(this.problem, result, state.incumbent)) {
      state.incumbent = result;
      state.stalled = 0;
    } else if (++state.stalled >= restarts.patience) {
      this.addToElite(state.incumbent);
      Object.assign(state, { restart: state.restart + 1, incumbent: null, donors: [], stalled: 0 });
    }
  }

  /** How the next trial differs from a fresh one. */
  private variation(): Partial<PendingTrial> {
    const { state } = this;
    const startList = state.startLists.shift();
    if (startList) return { restart: null, start: startList, steps: 0 };
    if (state.eliteTrials > 0 && state.elite.length > 0) {
      state.eliteTrials--;
      return { restart: null, ...this.refining(state.elite[0], state.elite) };
    }
    if (state.planned % 2 === 1) return {};
    return this.refining(
      state.incumbent ?? this.origin,
      state.incumbent ? [state.incumbent, ...state.donors] : [],
    );
  }

  private refining(
    { anchors, price }: TrialResult | Origin,
    donors: readonly TrialResult[],
  ): Partial<PendingTrial> {
    const { price: usual } = this.origin;
    return {
      start: anchors,
      temperature:
        annealing.refiningTemperatures[this.state.planned % annealing.refiningTemperatures.length],
      price: Math.max(usual / trials.priceRange, Math.min(usual * trials.priceRange, price)),
      groups: distinct(donors.flatMap(({ groups }) => groups)),
    };
  }

  private addToElite(result: TrialResult): void {
    const { state } = this;
    const place = state.elite.findIndex((other) => isBetter(this.problem, result, other));
    state.elite = state.elite
      .slice(0, restarts.eliteSize - 1)
      .toSpliced(place < 0 ? restarts.eliteSize : place, 0, result);
    state.eliteTrials = state.elite.length > 1 || state.restart === 0 ? restarts.eliteTrials : 0;
  }

  private best(): TrialResult | null {
    const { incumbent, elite } = this.state;
    const bestOfElite = elite.at(0) ?? null;
    return incumbent && (!bestOfElite || isBetter(this.problem, incumbent, bestOfElite))
      ? incumbent
      : bestOfElite;
  }

  private length(): number {
    const { planned, steps, effort } = this.state;
    const grown = trials.steps.first * trials.steps.growth ** planned;
    const full = trials.steps.least + trials.steps.perAnchor * this.origin.anchors.length;
    const affordable =
      steps === 0 ? trials.steps.first : (trials.mostEffort * steps) / Math.max(effort, 1);
    return Math.ceil(Math.min(grown, full, affordable));
  }
}
