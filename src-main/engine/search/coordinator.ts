/**
 * Decides what each trial does. Exploring trials may choose anyone, and are short: their lists are poor,
 * but their groups fill the pool. Recombining trials choose from the pool alone, and make the incumbent.
 * When that has stopped improving it joins the elite, whose best is recombined with the rest. The search
 * then restarts without them, so that a long one does not go in circles.
 *
 * The search for a long list has an opening, in which all threads explore and then all recombine.
 */
import { isBetter, type Goal } from '../../../src-shared/goal';
import type { Vertex } from '../../../src-shared/graph';
import { distinct, type Group } from './annealer';
import type { Kind, Origin, PendingTrial, SearchState } from './search-state';
import type { TrialResult } from './trial';
import { TUNING } from './tuning';

/** What sets one trial apart from the others. */
type Task = Omit<PendingTrial, 'seed' | 'index' | 'record'>;

const { trials, opening, restarts } = TUNING;
type Stage = typeof trials | typeof opening;

export class Coordinator {
  constructor(
    readonly state: SearchState,
    private readonly goal: Goal,
    private readonly origin: Origin & { readonly seed: number },
  ) {}

  /** Adds trials until the threads have enough to do or the steps are given out. Returns the new ones. */
  planAhead(threads: number, stepLimit: number): PendingTrial[] {
    const { state, origin } = this;
    const { pending } = state;
    const { gain, cost } = this.best() ?? { gain: 0, cost: 0 };
    const record = { gain, cost };
    const wave = this.waveOfOpening(threads);
    // A wave builds on all of the one before.
    if (wave !== null && pending.length > 0) return [];
    // Long trials are alike in effort, and one that waited would be out of date when it began.
    const areShort = wave === null && this.canExploreFully();
    const count = areShort ? Math.floor(trials.plannedPerThread * threads) : threads;
    const before = pending.length;
    let stepsLeft = pending.reduce((left, { steps }) => left - steps, stepLimit - state.steps);
    for (; pending.length < count && stepsLeft > 0; state.planned++) {
      const task = this.nextTask(wave);
      const steps = Math.min(stepsLeft, task.steps);
      pending.push({ seed: origin.seed, index: state.planned, ...task, steps, record });
      stepsLeft -= steps;
    }
    return pending.slice(before);
  }

  isRecord(result: TrialResult): boolean {
    const best = this.best();
    return !best || isBetter(this.goal, result, best);
  }

  /** Takes in the result of the first pending trial. */
  learn(result: TrialResult): void {
    const { state } = this;
    const [{ restart, steps, isNarrow }] = state.pending.splice(0, 1);
    state.steps += steps;
    if (steps > 0) {
      state.effortPerStep[isNarrow ? 'recombine' : 'explore'] = 1 + result.effort / steps;
      state.explored += +!isNarrow;
    }
    if (restart !== state.restart) {
      const [first] = state.elite;
      // It takes the place of the list that it came from, whose near copies would crowd out the others.
      if (restart === null && steps > 0 && first) {
        if (isBetter(this.goal, result, first)) state.elite[0] = result;
      } else if (steps === 0 || this.isRecord(result)) this.addToElite(result);
      return;
    }
    state.pool = this.poolOf([...result.groups, ...state.pool]);
    if (!state.incumbent || isBetter(this.goal, result, state.incumbent)) {
      state.incumbent = result;
      state.stalled = 0;
    } else if (isNarrow) {
      // Those that were planned before the incumbent was known had no chance to improve on it.
      const unaware = Math.floor(state.pending.length / (1 + trials.exploringPerRecombining));
      if (++state.stalled >= restarts.patience + unaware) this.restartAfter(state.incumbent);
    }
  }

  private nextTask(wave: number | null): Task {
    const { state, origin } = this;
    const { planned, incumbent, elite } = state;
    const startList = state.startLists.shift();
    if (startList)
      return { ...this.task('explore', origin, [], 0), restart: null, start: startList, steps: 0 };
    if (state.eliteTrials > 0 && elite.length > 0) return this.eliteTask(--state.eliteTrials);
    if (incumbent && wave !== null) return this.openingTask(incumbent, wave);

    if (incumbent && state.explored >= trials.exploringPerRecombining) {
      state.explored -= trials.exploringPerRecombining;
      const turn = state.recombined++;
      const isElitesTurn = elite.length > 0 && turn % restarts.elitesTurn === 0;
      return isElitesTurn ? this.eliteTask(turn) : this.recombining([incumbent], turn);
    }
    const turn = planned - state.recombined;
    // A trial that is cut short has no time to catch up from greedy's list.
    const isAfresh = turn % trials.afreshEvery === 0 && this.canExploreFully();
    const start = incumbent && isAfresh ? { ...origin, price: incumbent.price } : incumbent;
    return this.task('explore', start ?? origin, [], turn);
  }

  private waveOfOpening(threads: number): number | null {
    const wave = Math.floor(this.state.planned / threads);
    return this.origin.anchors.length >= opening.leastAnchors && wave < opening.waves ? wave : null;
  }

  /** The first wave has only shown what a step takes, so the second explores too. */
  private openingTask(incumbent: TrialResult, wave: number): Task {
    // No recombination is owed for these trials once the opening is over.
    this.state.explored = 0;
    const kind = wave % 2 === 1 ? 'explore' : 'recombine';
    const groups = kind === 'explore' ? [] : this.groupsOf([incumbent]);
    return this.task(kind, incumbent, groups, wave, opening);
  }

  /** It learns from the present restart, which learns nothing from it, and so stays independent. */
  private eliteTask(turn: number): Task {
    return { ...this.recombining(this.state.elite, turn), restart: null };
  }

  /** From the first of these lists. */
  private recombining(lists: readonly TrialResult[], turn: number): Task {
    return this.task('recombine', lists[0], this.groupsOf(lists), turn);
  }

  /** Theirs, and then the pool's. */
  private groupsOf(lists: readonly TrialResult[]): Group[] {
    return this.poolOf([...lists.flatMap((list) => list.groups), ...this.state.pool]);
  }

  private task(
    kind: Kind,
    start: Origin,
    groups: readonly Group[],
    turn: number,
    stage: Stage = trials,
  ): Task {
    const { schedules, steps: wanted } = stage[kind];
    const { temperature, overspending } = schedules[turn % schedules.length];
    const { price: usual, anchors } = this.origin;
    const [full, affordable] = [this.fullLength(kind, stage), this.affordableLength(kind)];
    const steps = Math.ceil(Math.min(full, affordable));
    // Any more anchors could not be sorted out again in time, least of all by a trial that is cut short.
    const mostExtraAnchors = (affordable / wanted.perAnchor) * (steps / full);
    const mostOverspending = 1 + mostExtraAnchors / Math.max(1, anchors.length);
    return {
      restart: this.state.restart,
      start: start.anchors,
      steps,
      temperature,
      overspending: Math.min(overspending, mostOverspending),
      price: Math.max(usual / trials.priceRange, Math.min(usual * trials.priceRange, start.price)),
      groups,
      isNarrow: kind === 'recombine',
      isOpening: stage === opening,
    };
  }

  /** The steps that suit the list. */
  private fullLength(kind: Kind, stage: Stage): number {
    const { least, perAnchor } = stage[kind].steps;
    return least + perAnchor * this.origin.anchors.length;
  }

  private affordableLength(kind: Kind): number {
    const { effortPerStep } = this.state;
    const effort = effortPerStep[kind] || trials.narrowShare * effortPerStep.explore;
    return effort > 0 ? trials.mostEffort / effort : trials.firstSteps;
  }

  private canExploreFully(): boolean {
    return this.fullLength('explore', trials) <= this.affordableLength('explore');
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
    const blank = { incumbent: null, pool: [], stalled: 0, explored: 0 };
    Object.assign(state, { restart: state.restart + 1, ...blank } satisfies Partial<SearchState>);
  }

  private addToElite(result: TrialResult): void {
    const { state } = this;
    const place = state.elite.findIndex((other) => isBetter(this.goal, result, other));
    state.elite = state.elite
      .slice(0, restarts.eliteSize - 1)
      .toSpliced(place < 0 ? restarts.eliteSize : place, 0, result);
    state.eliteTrials = restarts.eliteTrials;
  }

  private best(): TrialResult | null {
    const { incumbent, elite } = this.state;
    if (!incumbent) return elite.at(0) ?? null;
    return elite.length === 0 || isBetter(this.goal, incumbent, elite[0]) ? incumbent : elite[0];
  }
}
