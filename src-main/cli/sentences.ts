/** A list's result in words, for the terminal. */
import { countOf } from '../../src-shared/amounts';
import { describeAssumptions, formatRange, whenPlainGainHolds } from '../../src-shared/assumptions';
import { formatCost, formatGain } from '../../src-shared/money';
import { objectiveOf } from '../../src-shared/objective';
import type { CampaignPlan } from '../../src-shared/plan';
import type { ExpectedGain, Solution } from '../../src-shared/solution';

export function resultSentence(
  { anchors, gain, headCount, cost }: Pick<Solution, 'anchors' | 'gain' | 'headCount' | 'cost'>,
  plan: CampaignPlan,
): string {
  const { costColumn, valueColumn } = plan;
  const { counted, into, idleAnchorsSentence } = objectiveOf(plan);
  const price = costColumn !== null ? ` at a cost of ${formatCost(cost, plan)}` : '';
  const verb = anchors.length === 1 ? 'lifts' : 'lift';
  const followers = countOf(headCount - anchors.length, 'follower');
  const by = valueColumn === null ? ':' : `. Their “${valueColumn}” adds up to`;
  const among = counted === null ? '' : `, counting only ${counted}`;
  const result = `${countOf(anchors.length, 'anchor')}${price} ${verb} ${followers}${into}${by} a gain of ${formatGain(gain, plan)}${among}.`;
  const idle = idleAnchorsSentence({ gain, headCount });
  return idle === null ? result : `${result} ${idle}`;
}

export function expectationSentence(plan: CampaignPlan, expected: ExpectedGain): string {
  return (
    `If ${describeAssumptions(plan)}, the expected gain is ${formatGain(expected.expectedGain, plan)}: ` +
    `nine times in ten, ${formatRange(expected, plan)}.`
  );
}

/** The gain that a list promises, where there are assumptions under which it will gain otherwise. */
export function promiseSentence(
  solution: Parameters<typeof resultSentence>[0],
  plan: CampaignPlan,
): string {
  return `If ${whenPlainGainHolds(plan)}, ${resultSentence(solution, plan)}`;
}
