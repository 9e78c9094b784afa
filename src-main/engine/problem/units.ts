/** Amounts as whole units, whose sums are exact. */
import type { Campaign } from '../../../src-shared/campaign';
import type { Goal } from '../../../src-shared/goal';
import { sharedFloat64Array, type Vertex } from '../../../src-shared/graph';
import { budgetLeft, NO_LIMIT } from './goal';

export interface Units {
  /** Whole numbers whose sum is exact, in shared memory. */
  readonly units: Float64Array;
  /** Units per original amount: a power of ten. */
  readonly scale: number;
}

export const LARGEST_TOTAL = 2 ** 50;
/** Covers the rounding in a product such as 0.29 × 100. */
export const ROUNDING = 4 * Number.EPSILON;

/** Scales amounts by the least power of ten that makes them whole, or rounds where none does. */
export function toUnits(
  amounts: Float64Array | null,
  length: number,
  largestTotal = LARGEST_TOTAL,
): Units {
  const units = sharedFloat64Array(length);
  if (!amounts) return { units: units.fill(1), scale: 1 };

  const total = amounts.reduce((sum, amount) => sum + amount, 0);
  const mostDigits = Math.min(300, Math.floor(Math.log10(largestTotal / total)));
  let digits = Math.min(0, mostDigits);
  let scale = 10 ** digits;
  for (const amount of amounts) {
    while (digits < mostDigits && !isWhole(amount, scale)) scale = 10 ** ++digits;
  }
  for (let i = 0; i < length; i++) units[i] = Math.round(amounts[i] * scale);
  return { units, scale };
}

function isWhole(amount: number, scale: number): boolean {
  return Math.round(amount * scale) / scale === amount;
}

export function areWhole(amounts: Float64Array, scale: number): boolean {
  return amounts.every((amount) => isWhole(amount, scale));
}

/** An amount is lost if rounding changes it by this share of itself. */
const LOST = 0.01;
/** Computed amounts often have a tail of tiny ones, such as 1e-17 for 0, which nobody misses. */
const TINY = 0.001;

/** Two amounts that no scale can hold together. */
export interface Spread {
  readonly largest: Vertex;
  readonly lost: Vertex;
}

/** Null if rounding at this scale loses none but a minority of tiny amounts. */
export function spreadOf(amounts: Float64Array, scale: number): Spread | null {
  let [largest, lost, lostCount, positiveCount] = [0, -1, 0, 0];
  amounts.forEach((amount, vertex) => {
    if (amount > amounts[largest]) largest = vertex;
    if (amount > 0) positiveCount++;
    if (Math.abs(Math.round(amount * scale) / scale - amount) <= LOST * amount) return;
    if (lostCount++ === 0 || amount > amounts[lost]) lost = vertex;
  });
  const isMissed = lostCount > 0 && (amounts[lost] >= TINY || 2 * lostCount > positiveCount);
  return isMissed ? { largest, lost } : null;
}

/** What the units do not tell. */
export interface CostRounding {
  /** In the user's amounts. The budget is infinite if there is none. */
  readonly costs: Float64Array;
  readonly budget: number;
  readonly hasStandIns: boolean;
  /** Among the costs that set the scale. A run cannot go by such costs. */
  readonly spread: Spread | null;
}

interface CostUnits extends Units {
  /** In units. It means nothing under a target. */
  readonly budget: number;
  /** Null where the units are exact. */
  readonly rounding: CostRounding | null;
}

/** Costs with endless digits are rounded at any scale, so only one this much finer is worth having. */
const FINER = 1e4;
/** Without a budget, a cost is huge if it is this many times all lower ones together. */
const GAP = 1e3;

/**
 * Costs as whole units. A huge cost, which often stands for "never", would round the others away. So
 * where the whole column leaves too coarse a scale, the costs that decide the list set it alone, and
 * the rest get stand-ins that rank any two lists as their true costs do.
 */
export function toCostUnits(campaign: Campaign, length: number, goal?: Goal): CostUnits {
  const { costs, eligible, keep } = campaign;
  const budget = budgetLeft(goal ?? NO_LIMIT, 0);
  const inUnits = (scale: number): number => Math.floor(budget * scale * (1 + ROUNDING));
  const whole = toUnits(costs, length);
  if (!costs || areWhole(costs, whole.scale))
    return { ...whole, budget: inUnits(whole.scale), rounding: null };

  const kept = new Set(keep);
  const payable = costs.map((cost, v) =>
    kept.has(v) || (eligible?.[v] !== 0 && cost <= budget) ? cost : 0,
  );
  const finer = goal && finerUnits(payable, whole.scale, goal.kind === 'target');
  const { units, scale } = finer ?? whole;
  // A budget beyond all that can be paid for would leave no exact number above it.
  const budgetUnits = finer ? Math.min(inUnits(scale), 2 * LARGEST_TOTAL) : inUnits(scale);
  costs.forEach((cost, v) => {
    if (cost === payable[v]) return;
    if (finer) units[v] = Math.min(Math.round(cost * scale), 2 * LARGEST_TOTAL);
    if (cost > budget) units[v] = Math.max(units[v], budgetUnits + 1);
  });
  const spread = spreadOf(finer?.ordinary ?? payable, scale);
  const rounding = { costs, budget, hasStandIns: Boolean(finer), spread };
  return { units, scale, budget: budgetUnits, rounding };
}

/** With the costs that have set the scale. Null if the scale of the whole column will do. */
function finerUnits(
  payable: Float64Array,
  wholeScale: number,
  mayPayHuge: boolean,
): (Units & { ordinary: Float64Array }) | null {
  if (areWhole(payable, wholeScale)) return null;
  const isCoarse = wholeScale < FINER || spreadOf(payable, wholeScale) !== null;
  const leastHuge = mayPayHuge && isCoarse ? leastHugeOf(payable) : Infinity;
  const ordinary = payable.map((cost) => (cost < leastHuge ? cost : 0));
  const huge = payable.filter((cost) => cost >= leastHuge);
  const room = LARGEST_TOTAL / (1 + huge.length);
  const { units, scale } = toUnits(ordinary, payable.length, room);
  if (scale < FINER * wholeScale && !areWhole(ordinary, scale)) return null;

  // Each is dearer than all ordinary costs together, and they keep their proportions.
  const hugeTotal = huge.reduce((sum, cost) => sum + cost, 0);
  const least = 1 + units.reduce((sum, cost) => sum + cost, 0);
  payable.forEach((cost, v) => {
    if (cost >= leastHuge) units[v] = least + Math.round((cost / hugeTotal) * LARGEST_TOTAL);
  });
  return { units, scale, ordinary };
}

/** The cost above the highest gap; infinite if there is none. */
function leastHugeOf(costs: Float64Array): number {
  let [leastHuge, lower] = [Infinity, 0];
  for (const cost of costs.toSorted()) {
    if (lower > 0 && cost > GAP * lower) leastHuge = cost;
    lower += cost;
  }
  return leastHuge;
}
