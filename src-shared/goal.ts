import type { Score } from './solution';

/** Spend at most `amount` (anchors, or cost), or reach a gain of `amount` as cheaply as possible. */
export interface Goal {
  kind: 'budget' | 'target';
  amount: number;
}

/** Only a target can be reached: under a budget no gain is enough. */
export function isReached({ kind, amount }: Goal, gain: number): boolean {
  return kind === 'target' && gain >= amount;
}

/** Under a budget more gain wins. Once a target is reached less cost wins, and then more gain. */
export function isBetter(goal: Goal, a: Score, b: Score): boolean {
  if (a.cost !== b.cost && isReached(goal, a.gain) && isReached(goal, b.gain))
    return a.cost < b.cost;
  return a.gain > b.gain;
}
