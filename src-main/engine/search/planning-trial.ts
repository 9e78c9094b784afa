/** One annealing run for the expected gain. As in `trial.ts`, its result depends on its plan alone. */
import { Random } from '../basics/random';
import type { TaskRunner } from '../basics/threads';
import type { Work } from '../basics/work';
import { canPay } from '../problem/goal';
import { Annealer, distinct, type Group } from './annealer';
import { Proposer } from './proposer';
import type { SearchSpace } from './search-space';
import type { TrialPlan } from './trial';
import { PLANNING } from './tuning';
import { Walks } from './walks';

/** Its anchors are candidates of the shortlist, and `start` is within the budget. */
export type PlanningTrial = Pick<
  TrialPlan,
  'seed' | 'index' | 'start' | 'steps' | 'temperature' | 'groups'
>;

export interface PlanningResult {
  readonly anchors: number[];
  /** Only good for comparing results on the same scenarios. */
  readonly gain: number;
  readonly groups: Group[];
}

const { stepsPerAdjustment, lastTemperature, priceStep, priceRank } = PLANNING.search;

export function planningTrialRunner(
  spaces: readonly SearchSpace[],
): TaskRunner<PlanningTrial, PlanningResult> {
  const walks = new Walks(spaces);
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

  return function* (plan: PlanningTrial): Work<PlanningResult> {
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
