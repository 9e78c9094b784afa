/**
 * What the methods ask of a goal in units, beside `isReached` and `isBetter`. A goal is plain data, so
 * that a thread can have it.
 */
import type { Goal } from '../../../src-shared/goal';
import type { Score } from '../../../src-shared/solution';

/** For a list that is only scored, and for candidates that are only ranked. */
export const NO_LIMIT: Goal = { kind: 'budget', amount: Infinity };

/** Whether a list may cost this much in all. */
export function canPay({ kind, amount }: Goal, cost: number): boolean {
  return kind === 'target' || cost <= amount;
}

/** A target sets no limit on spending. */
export function budgetLeft({ kind, amount }: Goal, spent: number): number {
  return kind === 'budget' ? amount - spent : Infinity;
}

/** Under a budget no gain is enough. */
export function gainNeeded({ kind, amount }: Goal, gain: number): number {
  return kind === 'target' ? amount - gain : Infinity;
}

/** Only a target can be missed. */
export function isMissed({ kind, amount }: Goal, gain: number): boolean {
  return kind === 'target' && gain < amount;
}

export function fractionOfGoal({ kind, amount }: Goal, { gain, cost }: Score): number {
  return Math.min(1, (kind === 'budget' ? cost : gain) / Math.max(amount, 1));
}
