/**
 * Decides what each trial does. Exploring trials may choose anyone, and are short: their lists are poor,
 * but their groups fill the pool. Recombining trials choose from the pool alone, and make the incumbent.
 * When that has stopped improving it joins the elite, whose best is recombined with the rest. The search
 * then restarts without them, so that a long one does not go in circles.
 */
import type { Vertex } from '../../../src-shared/graph';
import { isBetter, type ScaledProblem } from '../problem/problem';
import { distinct, type Group } from './annealer';
import type { PendingTrial, SearchState, Groundwork } from './search-state';
import type { TrialResult } from './trial';
import { TUNING } from './tuning';

type Start = Groundwork['origin'];
type Origin = Start & { readonly seed: number };
type Kind = (typeof TUNING.trials.turns)[number];
/** What sets one trial apart from the others. */
type Task = Omit<PendingTrial, 'seed' | 'index' | 'record'>;

const { trials, restarts } = TUNING;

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
      const task = this.nextTask();
      const steps = Math.min(stepsLeft, task.steps);
      pending.push({
        seed: origin.seed,
        index: state.planned,
        ...task,
        steps,
        record: { gain, cost },
      });
      stepsLeft -= steps;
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
    const [{ restart, steps, isNarrow }] = state.pending.splice(0, 1);
    state.steps += steps;
    state.effort += result.effort;
    if (restart !== state.restart) {
      const [first] = state.elite;
      // It takes the place of the list that it came from, whose near copies would crowd out the others.
      if (restart === null && steps > 0 && first) {
        if (isBetter(this.problem, result, first)) state.elite[0] = result;
      } else if (steps === 0 || this.isRecord(result)) this.addToElite(result);
      return;
    }
    state.pool = this.poolOf([...result.groups, ...state.pool]);
    if (!state.incumbent || isBetter(this.problem, result, state.incumbent)) {
      state.incumbent = result;
      state.stalled = 0;
    } else if (isNarrow) {
      // Those that were planned before the incumbent was known had no chance to improve on it.
      const unaware = Math.floor(state.pending.length / trials.turns.length);
      if (++state.stalled >= restarts.patience + unaware) this.restartAfter(state.incumbent);
    }
  }

  private nextTask(): Task {
    const { state, origin } = this;
    const { planned, incumbent, elite } = state;
    const startList = state.startLists.shift();
    if (startList)
      return { ...this.task('explore', origin, [], 0), restart: null, start: startList, steps: 0 };
    if (state.eliteTrials > 0 && elite.length > 0) return this.eliteTask(--state.eliteTrials);

    const { turns } = trials;
    const round = Math.floor(planned / turns.length);
    if (turns[planned % turns.length] === 'recombine') {
      const elitesRound = round / restarts.elitesTurn;
      if (elite.length > 0 && Number.isInteger(elitesRound)) return this.eliteTask(elitesRound);
      if (incumbent) return this.recombining([incumbent], round);
    }
    // A trial that is cut short has no time to catch up from greedy's list.
    const isAfresh = planned % 2 === 0 && this.lengthOf('explore').share === 1;
    const start = incumbent && isAfresh ? { ...origin, price: incumbent.price } : incumbent;
    return this.task('explore', start ?? origin, [], planned - round);
  }

  /** It learns from the present restart, which learns nothing from it, and so stays independent. */
  private eliteTask(turn: number): Task {
    return { ...this.recombining(this.state.elite, turn), restart: null };
  }

  /** From the first of these lists, with the groups of all and then the pool's. */
  private recombining(lists: readonly TrialResult[], turn: number): Task {
    const groups = this.poolOf([...lists.flatMap((list) => list.groups), ...this.state.pool]);
    return this.task('recombine', lists[0], groups, turn);
  }

  private task(kind: Kind, start: Start, groups: readonly Group[], turn: number): Task {
    const { schedules } = trials[kind];
    const { temperature, overspending } = schedules[turn % schedules.length];
    const { price: usual, anchors } = this.origin;
    const { steps, share } = this.lengthOf(kind);
    const mostOverspending = 1 + (trials.mostOverspent * share) / Math.max(1, anchors.length);
    return {
      restart: this.state.restart,
      start: start.anchors,
      steps,
      temperature,
      overspending: Math.min(overspending, mostOverspending),
      price: Math.max(usual / trials.priceRange, Math.min(usual * trials.priceRange, start.price)),
      groups,
      isNarrow: kind === 'recombine',
    };
  }

  /** With its share of the length that would suit the list. */
  private lengthOf(kind: Kind): { steps: number; share: number } {
    const { steps: done, effort } = this.state;
    const { steps: wanted, pace } = trials[kind];
    const { least, share, most } = trials.effort;
    const full = wanted.least + wanted.perAnchor * this.origin.anchors.length;
    const allowed = Math.min(most, least + share * effort);
    const affordable = done === 0 ? trials.firstSteps : (allowed * done) / Math.max(effort, 1);
    const steps = Math.ceil(Math.min(full, pace * affordable));
    return { steps, share: steps / full };
  }

  /** The first of these groups, as far as there is room for their vertices. */
  private poolOf(groups: readonly Group[]): Group[] {
    const room = Math.max(TUNING.pool.least, TUNING.pool.perAnchor * this.origin.anchors.length);
    const pool = distinct(groups).slice(0, 2 * room);
    const vertices = new Set<Vertex>();
    let count = 0;
    while (count < pool.length && vertices.size < room)
      for (const vertex of pool[count++]) vertices.add(vertex);
    return pool.slice(0, count);
  }

  private restartAfter(incumbent: TrialResult): void {
    const { state } = this;
    const { gain, cost } = incumbent;
    this.addToElite(incumbent);
    state.ends = [...state.ends, { gain, cost }].slice(-restarts.endsKept);
    Object.assign(state, { restart: state.restart + 1, incumbent: null, pool: [], stalled: 0 });
  }

  private addToElite(result: TrialResult): void {
    const { state } = this;
    const place = state.elite.findIndex((other) => isBetter(this.problem, result, other));
    state.elite = state.elite
      .slice(0, restarts.eliteSize - 1)
      .toSpliced(place < 0 ? restarts.eliteSize : place, 0, result);
    state.eliteTrials = restarts.eliteTrials;
  }

  private best(): TrialResult | null {
    const { incumbent, elite } = this.state;
    const bestOfElite = elite.at(0) ?? null;
    return incumbent && (!bestOfElite || isBetter(this.problem, incumbent, bestOfElite))
      ? incumbent
      : bestOfElite;
  }
}
