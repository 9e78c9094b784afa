/** A list's result in words, for the terminal and the report. */
import { countOf, formatEstimate, formatNumber } from '../../../src-shared/amounts';
import {
  describeAssumptions,
  formatRange,
  whenPlainGainHolds,
} from '../../../src-shared/assumptions';
import { objectiveOf } from '../../../src-shared/objective';
import type { Assumptions, CampaignPlan } from '../../../src-shared/plan';
import type { ExpectedGain, Solution } from '../../../src-shared/solution';

export function resultSentence(
  { anchors, gain, headCount, cost }: Pick<Solution, 'anchors' | 'gain' | 'headCount' | 'cost'>,
  plan: CampaignPlan,
): string {
  const { costColumn, valueColumn } = plan;
  const { counted, into, idleAnchorsSentence } = objectiveOf(plan);
  const price = costColumn !== null ? ` at a cost of ${formatNumber(cost)}` : '';
  const verb = anchors.length === 1 ? 'lifts' : 'lift';
  const followers = countOf(headCount - anchors.length, 'follower');
  const heads = valueColumn !== null ? ` in value, from ${countOf(headCount, 'member')}` : '';

  const among = counted === null ? '' : `, counting only ${counted}`;
  const result = `${countOf(anchors.length, 'anchor')}${price} ${verb} ${followers}${into}: a gain of ${formatNumber(gain)}${heads}${among}.`;
  const idle = idleAnchorsSentence({ gain, headCount });
  return idle === null ? result : `${result} ${idle}`;
}

export function expectationSentence(assumptions: Assumptions, expected: ExpectedGain): string {
  return (
    `If ${describeAssumptions(assumptions)}, the expected gain is ${formatEstimate(expected.expectedGain)}: ` +
    `nine times in ten, ${formatRange(expected)}.`
  );
}

/** The gain that a list promises, where there are assumptions under which it will gain otherwise. */
export function promiseSentence(
  solution: Parameters<typeof resultSentence>[0],
  plan: CampaignPlan,
): string {
  return `If ${whenPlainGainHolds(plan)}, ${resultSentence(solution, plan)}`;
}
