/** One annealing run for the expected gain. As in `search/trial.ts`, its result depends on its plan alone. */
import { Random } from '../basics/random';
import type { TaskRunner } from '../basics/threads';
import type { Work } from '../basics/work';
import { canPay } from '../problem/goal';
import { Annealer, distinct, type Group, type SequentialTest } from '../search/annealer';
import { sharedExplorer } from '../search/kernel-state';
import { Proposer } from '../search/proposer';
import type { SearchSpace } from '../search/search-space';
import type { TrialPlan } from '../search/trial';
import { Walk } from '../search/walk';
import type { Candidate } from './scenario-kernel';
import { PLANNING } from './tuning';

/** Its anchors are candidates of the shortlist, and `start` is within the budget. */
export type ScenarioTrial = Pick<
  TrialPlan,
  'seed' | 'index' | 'start' | 'steps' | 'temperature' | 'groups'
>;

export interface ScenarioTrialResult {
  readonly anchors: number[];
  /** Only good for comparing results on the same scenarios. */
  readonly gain: number;
  readonly groups: Group[];
}

const { stepsPerAdjustment, lastTemperature, priceStep, priceRank } = PLANNING.search;

export function scenarioTrialRunner(
  spaces: readonly SearchSpace[],
): TaskRunner<ScenarioTrial, ScenarioTrialResult> {
  const walks = new CoupledWalks(spaces);
  const proposers = walks.all.map((walk) => new Proposer(walk));
  const [{ costs, goal }] = spaces;

  /** What one of the weakest anchors gains for its cost. */
  function* firstPrice(): Work<number> {
    const merits: number[] = [];
    for (const anchor of [...walks.anchors]) {
      if (costs[anchor] > 0) merits.push(Math.max(1, walks.lossWithout(anchor)) / costs[anchor]);
      yield;
    }
    merits.sort((a, b) => a - b);
    return merits.at(priceRank * merits.length) ?? 1 / Math.max(1, goal.amount);
  }

  return function* (plan: ScenarioTrial): Work<ScenarioTrialResult> {
    yield* walks.restart(plan.start);
    const price = yield* firstPrice();
    const random = new Random(plan.seed, plan.index);
    const annealers = walks.all.map(
      (walk, index) => new Annealer(walk, proposers[index], random, price, plan.groups, walks),
    );
    const schedule = { temperature: plan.temperature, lastTemperature, priceStep, overspending: 1 };
    let best = { anchors: [...walks.anchors], gain: walks.gain };
    for (let step = 0; step < plan.steps; step++) {
      if (step % stepsPerAdjustment === 0)
        for (const each of annealers) each.adjust(schedule, step / plan.steps);
      yield* walks.all[step % annealers.length].state.mendOrder();
      annealers[step % annealers.length].step();
      const { anchors, gain, cost } = walks;
      if (gain > best.gain && canPay(goal, cost)) best = { anchors: [...anchors], gain };
      yield;
    }
    const groups = [...walks.anchors].map((anchor, at) =>
      annealers[at % annealers.length].groupOf(anchor),
    );
    return { ...best, groups: distinct(groups) };
  };
}

/**
 * One set of anchors in many scenarios: a walk for every few of them, all kept in step.
 *
 * A move is made in one walk, and is then put to the others one by one. Most moves are plainly bad, and
 * are given up after two or three. Only one that is kept has been seen by all, so its gain is exact.
 */
class CoupledWalks implements SequentialTest {
  readonly all: readonly Walk[];
  readonly tolerance = PLANNING.search.tolerance;

  constructor(spaces: readonly SearchSpace[]) {
    const explorer = sharedExplorer(spaces.map(({ kernel }) => kernel));
    this.all = spaces.map((space) => new Walk(space, explorer));
  }

  get anchors(): readonly Candidate[] {
    return this.all[0].state.anchors;
  }

  get cost(): number {
    return this.all[0].cost;
  }

  /** In the mean of the walks. */
  get gain(): number {
    return this.all.reduce((sum, walk) => sum + walk.gain, 0) / this.all.length;
  }

  *restart(anchors: readonly Candidate[]): Work {
    for (const walk of this.all) {
      walk.restart(anchors);
      yield;
    }
  }

  /** In the mean of the walks. */
  lossWithout(anchor: Candidate): number {
    const before = this.gain;
    for (const walk of this.all) walk.remove(anchor);
    const loss = before - this.gain;
    for (const walk of this.all) walk.rollBack();
    return loss;
  }

  passes(mover: Walk, gained: number, needed: number, tolerance: number): boolean {
    if (!mover.hasChanged) return true;
    const { all } = this;
    const first = all.indexOf(mover);
    let sum = gained;
    // The tolerance shrinks as the error of the mean does, and is gone when all have been asked.
    const isHopeful = (asked: number): boolean =>
      sum / asked >= needed - tolerance * Math.sqrt((1 - asked / all.length) / asked);
    let asked = 1;
    for (; asked < all.length && (asked === 1 || isHopeful(asked)); asked++) {
      const walk = all[(first + asked) % all.length];
      sum -= walk.gain;
      walk.follow(mover);
      sum += walk.gain;
    }
    const hasPassed = asked === all.length && isHopeful(asked);
    for (let other = 1; other < asked; other++) {
      const walk = all[(first + other) % all.length];
      if (hasPassed) walk.commit();
      else walk.rollBack();
    }
    return hasPassed;
  }
}
