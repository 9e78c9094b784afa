/** One annealing run. Its result depends on nothing but its plan, so any thread can do it, or do it again. */
import { isBetter } from '../../../src-shared/goal';
import type { Vertex } from '../../../src-shared/graph';
import type { Score } from '../../../src-shared/solution';
import { Random } from '../basics/random';
import { RankQueue } from '../basics/rank-queue';
import type { TaskRunner } from '../basics/threads';
import type { Work } from '../basics/work';
import { canPay } from '../problem/goal';
import { Annealer, distinct, type Group, type Schedule } from './annealer';
import { drawFocus } from './focus';
import type { MoveCounts } from './moves';
import { Proposer } from './proposer';
import { narrowedSpace, type SearchSpace } from './search-space';
import { NOBODY } from './supporters';
import { TUNING } from './tuning';
import { Walk, type ScoredSet } from './walk';

export interface TrialPlan extends Pick<Schedule, 'temperature' | 'overspending'> {
  readonly seed: number;
  /** Counts the trials of a search from 0. */
  readonly index: number;
  readonly start: readonly Vertex[];
  readonly steps: number;
  readonly price: number;
  /** From other good sets, to be tried in this one. */
  readonly groups: readonly Group[];
  /** It may choose only from its start and those groups, which makes it several times as quick. */
  readonly isNarrow: boolean;
  readonly isOpening: boolean;
  /** A result that beats this may be shown, so its anchors are put in order. */
  readonly record: Score;
}

export interface TrialResult extends ScoredSet {
  readonly groups: readonly Group[];
  readonly price: number;
  readonly effort: number;
}

const { stepsPerAdjustment, lastTemperature, priceStep } = TUNING.annealing;

/** A set that is never shown needs no order. */
const UNBEATEN: Score = { gain: Infinity, cost: 0 };

/** A result as it comes from a thread. The counts are for the benchmark, and are not saved. */
export interface TrialReport {
  readonly result: TrialResult;
  readonly moves: MoveCounts;
}

export function trialRunner(space: SearchSpace): TaskRunner<TrialPlan, TrialReport> {
  const trials = new Trials(space);
  return function* (given: TrialPlan): Work<TrialReport> {
    const plan = { ...given, start: [...given.start, ...(yield* trials.addedInFocus(given))] };
    return yield* plan.isNarrow ? trials.runNarrow(plan) : trials.anneal(plan);
  };
}

class Trials {
  private readonly walk: Walk;
  private readonly proposer: Proposer;

  constructor(space: SearchSpace) {
    this.walk = new Walk(space);
    this.proposer = new Proposer(this.walk);
  }

  /** Anchors to begin with beside the start. If they hold no large cascade, the trial soon drops them. */
  *addedInFocus(plan: TrialPlan): Work<Vertex[]> {
    const { steps, leastTrial, schedule } = TUNING.focus;
    if (plan.isOpening || plan.steps < leastTrial * steps) return [];
    this.walk.restart(plan.start);
    const random = new Random(plan.seed, ~plan.index);
    const focus = yield* drawFocus(this.walk, plan.price, random);
    if (!focus) return [];
    const inFocus = { ...plan, ...schedule, steps, start: [], groups: [], record: UNBEATEN };
    const { result } = yield* new Trials(focus.space).anneal({ ...inFocus, isNarrow: true });
    return result.anchors.map((place) => focus.vertices[place]);
  }

  *runNarrow(plan: TrialPlan): Work<TrialReport> {
    const { space, state } = this.walk;
    const offered = new Set([...plan.start, ...plan.groups.flat()]);
    state.clear();
    for (const vertex of offered) {
      if (this.walk.mayAdd(vertex)) state.add(vertex);
      yield;
    }
    if (state.anchors.length === 0) return yield* this.anneal(plan);

    const vertices = [...space.keep, ...state.anchors];
    const places = new Map(vertices.map((vertex, place) => [vertex, place]));
    const toPlaces = (list: Group): number[] => list.flatMap((vertex) => places.get(vertex) ?? []);
    const toVertices = (list: Group): Vertex[] => list.map((place) => vertices[place]);
    const narrow = new Trials(yield* narrowedSpace(space, vertices, state.margin));
    const { result, moves } = yield* narrow.anneal({
      ...plan,
      start: toPlaces(plan.start),
      groups: plan.groups.map(toPlaces),
    });
    const [anchors, groups] = [toVertices(result.anchors), result.groups.map(toVertices)];
    return { result: { ...result, anchors, groups }, moves };
  }

  *anneal(plan: TrialPlan): Work<TrialReport> {
    const { walk } = this;
    walk.restart(plan.start);
    const random = new Random(plan.seed, plan.index);
    // The other moves try the single ones.
    const several = plan.groups.filter(({ length }) => length > 1);
    const annealer = new Annealer(walk, this.proposer, random, plan.price, several);
    const { manner } = plan.isOpening
      ? TUNING.opening[plan.isNarrow ? 'recombine' : 'explore']
      : TUNING;
    const schedule = { ...plan, lastTemperature, priceStep, manner };
    const harvestStep = plan.isNarrow ? -1 : Math.floor(TUNING.trials.harvestAt * plan.steps);
    let passed: Group[] = [];
    for (let step = 0; step < plan.steps; step++) {
      if (step % stepsPerAdjustment === 0) {
        annealer.adjust(schedule, step / plan.steps);
        yield* walk.state.mendOrder();
        yield;
      }
      if (step === harvestStep) passed = yield* this.groups(annealer);
      annealer.step();
    }
    const { effort } = walk.state;
    // From where the walk ended: a set that is worse as a whole may still have better parts.
    const groups = distinct([...(yield* this.groups(annealer)), ...passed]);
    const isRecord = isBetter(walk.space.goal, walk.best, plan.record);
    const best = isRecord ? yield* this.finished(walk.best, annealer) : walk.best;
    return { result: { ...best, groups, price: annealer.price, effort }, moves: annealer.counts };
  }

  private *groups(annealer: Annealer): Work<Group[]> {
    const groups: Group[] = [];
    for (const anchor of [...this.walk.state.anchors]) {
      groups.push(annealer.groupOf(anchor));
      yield;
    }
    return distinct(groups);
  }

  /** Spends what is left of the budget, and puts the anchors in order. */
  private *finished({ anchors }: ScoredSet, annealer: Annealer): Work<ScoredSet> {
    const { walk } = this;
    const { promising, costs, goal } = walk.space;
    walk.restart(anchors);
    while (goal.kind === 'budget' && walk.cost < goal.amount) {
      let best = { vertex: NOBODY, merit: 0 };
      for (const vertex of promising) {
        if (!walk.mayAdd(vertex) || !canPay(goal, walk.cost + costs[vertex])) continue;
        const merit = walk.state.gainOf(vertex) / costs[vertex];
        if (merit > best.merit) best = { vertex, merit };
        yield;
      }
      if (best.vertex === NOBODY) break;
      walk.add(best.vertex);
      walk.commit();
    }
    const { gain, cost } = walk;
    const whole = [...walk.state.anchors];
    return { gain, cost, anchors: yield* orderAnchors(walk, whole, yield* this.groups(annealer)) };
  }
}

/**
 * Orders a set so that each prefix is a good list for its own budget: next comes the anchor, or the
 * group, that gains most for its cost. Restarts the walk.
 */
function* orderAnchors(
  walk: Walk,
  anchors: readonly Vertex[],
  groups: readonly Group[],
): Work<Vertex[]> {
  const { state, space } = walk;
  const blocks = [
    ...anchors.map((anchor) => [anchor]),
    ...groups.filter(({ length }) => length > 1),
  ];
  const queue = new RankQueue(blocks.length + 1);
  const ordered: Vertex[] = [];
  const missing = (block: number): Vertex[] => blocks[block].filter((anchor) => !state.has(anchor));

  function meritOf(members: readonly Vertex[]): number {
    const { gain, cost } = walk;
    for (const anchor of members) walk.add(anchor);
    const merit = (walk.gain - gain) / (walk.cost - cost) || 0;
    walk.rollBack();
    return merit;
  }

  function append(members: Vertex[]): void {
    while (members.length > 0) {
      const merits = members.map((anchor) => state.gainOf(anchor) / space.costs[anchor] || 0);
      const [next] = members.splice(merits.indexOf(Math.max(...merits)), 1);
      walk.add(next);
      ordered.push(next);
    }
    walk.commit();
  }

  const perRefresh = Math.ceil(anchors.length / TUNING.trials.orderingRefreshes);
  walk.restart([]);
  while (ordered.length < anchors.length) {
    queue.size = 0;
    for (let block = 0; block < blocks.length; block++) {
      queue.push(block, -meritOf(missing(block)));
      yield;
    }
    const end = Math.min(anchors.length, ordered.length + perRefresh);
    while (ordered.length < end) {
      const block = queue.pop();
      const members = missing(block);
      if (members.length === 0) continue;
      const rank = -meritOf(members);
      if (queue.size === 0 || rank <= queue.lowestRank) append(members);
      else queue.push(block, rank);
      yield;
    }
  }
  return ordered;
}
