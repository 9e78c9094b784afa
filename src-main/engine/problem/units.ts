/** Amounts as whole units, whose sums are exact. */
import { sharedFloat64Array, type Vertex } from '../../../src-shared/graph';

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
