/** Setting lists against one another at one cost. */
import type { Yardstick } from './api/insights';
import type { AnchorSetSummary, RunSummary } from './api/runs';
import { METHODS } from './methods';
import { isAssuming } from './plan';
import { isPlanning, type Ending } from './run-settings';

const CUT_SHORT: readonly (Ending | null)[] = [null, 'stopped', 'timed-out'];
/** Sums of costs carry rounding errors, which must not push an anchor over the budget. */
const TOLERANCE = 1e-9;
/** An expected gain is known to about 1%, so a smaller lead than this may be chance. */
const LEAST_EXPECTED_LEAD = 0.02;

/** Whether the first list that a run has stored is the one that greedy finds for its campaign. */
export function beginsWithGreedy(
  run: Pick<RunSummary, 'settings' | 'plan' | 'baseline' | 'ending'>,
): boolean {
  const { method } = run.settings;
  // Greedy would plan, which such a method's first list does not.
  if (isAssuming(run.plan) && !isPlanning(run)) return false;
  if (METHODS[method].anytime) return run.baseline !== null;
  return method === 'greedy' && !CUT_SHORT.includes(run.ending);
}

/** How many anchors from the top of a list a budget pays for. */
export function sizeWithin({ costCurve }: Pick<Yardstick, 'costCurve'>, budget: number): number {
  return costCurve.findLastIndex((cost) => cost <= budget * (1 + TOLERANCE)) + 1;
}

/** The figure that the first `size` anchors are known by: their expected gain, if they have one. */
export function leadingGainAt({ curve, expectation }: Yardstick, size: number): number {
  return size === 0 ? 0 : (expectation?.expectedCurve ?? curve)[size - 1];
}

export function wholeGainOf(list: Yardstick): number {
  return leadingGainAt(list, list.curve.length);
}

/** The start of `other` that costs no more than the first `size` of `own`, if it clearly gains more. */
export function betterStart(
  other: Yardstick,
  own: Yardstick,
  size: number,
): { size: number; gain: number } | null {
  if (size === 0 || (other.expectation === null) !== (own.expectation === null)) return null;
  const affordable = sizeWithin(other, own.costCurve[size - 1]);
  const gain = leadingGainAt(other, affordable);
  const toBeat = leadingGainAt(own, size) * (own.expectation ? 1 + LEAST_EXPECTED_LEAD : 1);
  return gain > toBeat ? { size: affordable, gain } : null;
}

/** The figure that a list is known by. */
export function leadingGainOf({
  gain,
  expectation,
}: Pick<AnchorSetSummary, 'gain' | 'expectation'>): number {
  return expectation?.expectedGain ?? gain;
}
