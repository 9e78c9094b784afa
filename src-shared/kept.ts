/** A list's worth in members who stay, in the same words everywhere. A gain counts rises, and most who rise would stay anyway. */
import { countOf, formatNumber, inTwoDigits } from './amounts';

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
  'An anchor who accepts is taken to stay, which real calls achieve far less often, and only a holdout can prove either figure.';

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

/** `none to 9`. */
export function formatKept({ low, high }: Kept): string {
  const format = (members: number): string =>
    members < LEAST_KEPT ? 'none' : inTwoDigits(Math.round(10 * members) / 10);
  return rangeOf(format(low), format(high));
}

/** What follows the figure itself: what each member kept costs, and what the anchors would do unasked. */
export function keepingSentences(keeping: Keeping, costColumn: string | null): string {
  const { atBest, atWorst } = costPerKept(keeping);
  const { anchors, leavingAnchors } = keeping;
  const leaving = Math.round(leavingAnchors);
  const own =
    leaving === 0
      ? 'No anchor is likely to leave unless asked.'
      : `About ${formatNumber(leaving)} of the ${countOf(anchors, 'anchor')} ${leaving === 1 ? 'is' : 'are'} likely to leave unless asked.`;
  if (atBest === null) return own;
  const amount = rangeOf(inTwoDigits(atBest), inTwoDigits(atWorst ?? atBest));
  const price =
    costColumn === null
      ? `takes ${amount} ${amount === '1' ? 'anchor' : 'anchors'}`
      : `costs ${amount} in “${costColumn}”`;
  return `${atWorst === null ? 'At best, keeping' : 'Keeping'} one ${price}. ${own}`;
}

export function keepingLines(keeping: Keeping, costColumn: string | null): string[] {
  return [
    `More members who stay through their ties: ${formatKept(keeping.kept)}. ${keepingSentences(keeping, costColumn)}`,
    WHAT_KEEPING_RESTS_ON,
  ];
}
