/** One annealing run. Its result depends on nothing but its plan, so any thread can do it, or do it again. */
import type { Vertex } from '../../../src-shared/graph';
import type { Score } from '../../../src-shared/solution';
import { Random } from '../basics/random';
import type { TaskRunner } from '../basics/threads';
import type { Work } from '../basics/work';
import { isBetter } from '../problem/problem';
import { Annealer, distinct, type Group, type MoveCounts } from './annealer';
import { orderAnchors } from './ordering';
import { NOBODY, Proposer } from './proposer';
import type { SearchSpace } from './search-space';
import { TUNING } from './tuning';
import { Walk, type ScoredSet } from './walk';

export interface TrialPlan {
  readonly seed: number;
  /** Counts the trials of a search from 0. */
  readonly index: number;
  readonly start: readonly Vertex[];
  readonly steps: number;
  /** The first temperature, as a share of the price of a typical anchor. */
  readonly temperature: number;
  readonly price: number;
  /** From other good sets, to be tried in this one. */
  readonly groups: readonly Group[];
  /** A result that beats this may be shown, so its anchors are put in order. */
  readonly record: Score;
}

export interface TrialResult extends ScoredSet {
  readonly groups: readonly Group[];
  readonly price: number;
  readonly effort: number;
}

const { stepsPerAdjustment, lastTemperature } = TUNING.annealing;

/** A result as it comes from a thread. The counts are for the benchmark, and are not saved. */
export interface TrialReport {
  readonly result: TrialResult;
  readonly moves: MoveCounts;
}

export class TrialRunner implements TaskRunner<TrialPlan, TrialReport> {
  private readonly walk: Walk;
  private readonly proposer: Proposer;

  constructor(space: SearchSpace) {
    this.walk = new Walk(space);
    this.proposer = new Proposer(this.walk);
  }

  *run(plan: TrialPlan): Work<TrialReport> {
    const { walk } = this;
    walk.restart(plan.start);
    const random = new Random(plan.seed, plan.index);
    const annealer = new Annealer(walk, this.proposer, random, plan.price, plan.groups);
    for (let step = 0; step < plan.steps; step++) {
      if (step % stepsPerAdjustment === 0) {
        annealer.cool(plan.temperature, lastTemperature, step / plan.steps);
        yield;
      }
      annealer.step();
    }
    const { effort } = walk.state;
    // From where the walk ended: a set that is worse as a whole may still have better parts.
    const groups = yield* this.groups(annealer);
    const isRecord = isBetter(walk.space, walk.best, plan.record);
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
    const { promising, costs, budget } = walk.space;
    walk.restart(anchors);
    while (walk.cost < budget && budget !== Infinity) {
      let best = { vertex: NOBODY, merit: 0 };
      for (const vertex of promising) {
        if (!walk.mayAdd(vertex) || walk.cost + costs[vertex] > budget) continue;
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
