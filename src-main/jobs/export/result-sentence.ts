import { countOf, formatNumber } from '../../../src-shared/amounts';
import type { Campaign } from '../../../src-shared/campaign';
import type { Solution } from '../../../src-shared/solution';

export function resultSentence(
  { anchors, gain, headCount, cost }: Pick<Solution, 'anchors' | 'gain' | 'headCount' | 'cost'>,
  { costs, values }: Campaign,
): string {
  const price = costs ? ` at a cost of ${formatNumber(cost)}` : '';
  const verb = anchors.length === 1 ? 'lifts' : 'lift';
  const followers = countOf(headCount - anchors.length, 'follower');
  const heads = values ? ` in value, from ${countOf(headCount, 'member')}` : '';
  return `${countOf(anchors.length, 'anchor')}${price} ${verb} ${followers}: a gain of ${formatNumber(gain)}${heads}.`;
}
