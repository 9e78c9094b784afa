/** A list's worth in members who stay, in the same words everywhere. A gain counts rises, and most who rise would stay anyway. */
import { countOf, formatNumber, inTwoDigits } from './amounts';
import { formatCost } from './money';
import type { PlanSummary } from './plan';

/** How many more members are expected to stay through their ties, by the log's own slopes. */
export interface Kept {
  low: number;
  high: number;
}

export interface Keeping {
  kept: Kept;
  /** Those who have not said no, and how many of them are likely to leave unless they are asked. */
  anchors: number;
  leavingAnchors: number;
  /** Of the whole list. */
  cost: number;
}

export const WHAT_KEEPING_RESTS_ON =
  'These figures assume that an anchor who says yes stays. Real calls achieve that far less often, and only a holdout can prove an effect.';

/** Less than this many members are none. */
const LEAST_KEPT = 0.05;

/** At each end of the range; null where that end keeps none. */
export function costPerKept({ kept, cost }: Keeping): Record<'atBest' | 'atWorst', number | null> {
  const costAt = (members: number): number | null => (members < LEAST_KEPT ? null : cost / members);
  return { atBest: costAt(kept.high), atWorst: costAt(kept.low) };
}

function rangeOf(low: string, high: string): string {
  return low === high ? low : `${low} to ${high}`;
}

/** `0 to 9`. */
export function formatKept({ low, high }: Kept): string {
  const format = (members: number): string =>
    members < LEAST_KEPT ? '0' : inTwoDigits(Math.round(10 * members) / 10);
  return rangeOf(format(low), format(high));
}

/** `0 to 9 more members stay`. */
export function whoStays(kept: Kept): string {
  const range = formatKept(kept);
  if (range === '1') return '1 more member stays';
  return `${range === '0' ? 'no' : range} more members stay`;
}

type Costs = Pick<PlanSummary, 'costColumn' | 'costCurrency'>;

/** Null if even the high end of the range keeps nobody. */
export function priceSentence(keeping: Keeping, plan: Costs): string | null {
  const { atBest, atWorst } = costPerKept(keeping);
  if (atBest === null) return null;
  const rough = (cost: number): string => formatCost(Number(cost.toPrecision(2)), plan);
  const amount = rangeOf(rough(atBest), rough(atWorst ?? atBest));
  const price =
    plan.costColumn === null
      ? `takes ${amount} ${amount === '1' ? 'call' : 'calls'}`
      : `costs ${amount}`;
  return `${atWorst === null ? 'At best, keeping' : 'Keeping'} one more member ${price}.`;
}

export function leavingAnchorsSentence({ anchors, leavingAnchors }: Keeping): string {
  const leaving = Math.round(leavingAnchors);
  if (leaving === 0) return 'No anchor is likely to leave unless asked.';
  return `About ${formatNumber(leaving)} of the ${countOf(anchors, 'anchor')} ${leaving === 1 ? 'is' : 'are'} likely to leave unless asked.`;
}

export function keepingLines(keeping: Keeping, plan: Costs): string[] {
  const sentences = [
    `Apart from the anchors, ${whoStays(keeping.kept)} because of this list.`,
    priceSentence(keeping, plan),
    leavingAnchorsSentence(keeping),
  ];
  return [sentences.filter(Boolean).join(' '), WHAT_KEEPING_RESTS_ON];
}
