/** One annealing run for the expected gain. As in `search/trial.ts`, its result depends on its plan alone. */
import { Random } from '../basics/random';
import type { TaskRunner } from '../basics/threads';
import type { Work } from '../basics/work';
import { canPay } from '../problem/goal';
import { Annealer, distinct, type Group } from '../search/annealer';
import { Proposer } from '../search/proposer';
import type { SearchSpace } from '../search/search-space';
import type { TrialPlan } from '../search/trial';
import { CoupledWalks } from './coupled-walks';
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
