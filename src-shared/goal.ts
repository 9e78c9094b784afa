import { countOf } from './amounts';
import { formatCost, formatMoney, type Currencies } from './money';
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

/** `20 anchors`, `cost $500`, `target 300`. */
export function formatGoal(
  { kind, amount }: Goal,
  plan: Currencies & { costColumn: string | null },
): string {
  if (kind === 'target') return `target ${formatMoney(amount, plan.valueCurrency)}`;
  return plan.costColumn === null ? countOf(amount, 'anchor') : `cost ${formatCost(amount, plan)}`;
}

/** With a target, the budget is what the best list needed. */
export function budgetOf({ kind, amount }: Goal, best: Score | null): number | null {
  return kind === 'budget' ? amount : (best?.cost ?? null);
}
