import { sharedFloat64Array } from '../../src-shared/graph';

export interface Units {
  /** Whole numbers whose sum is exact, in shared memory. */
  readonly units: Float64Array;
  /** Units per original amount: a power of ten. */
  readonly scale: number;
}

const LARGEST_TOTAL = 2 ** 50;

/** Scales amounts by the least power of ten that makes them whole, or rounds where none does. */
export function toUnits(amounts: Float64Array | null, length: number): Units {
  const units = sharedFloat64Array(length);
  if (!amounts) return { units: units.fill(1), scale: 1 };

  const total = amounts.reduce((sum, amount) => sum + amount, 0);
  const mostDigits = Math.min(300, Math.floor(Math.log10(LARGEST_TOTAL / total)));
  let digits = Math.min(0, mostDigits);
  let scale = 10 ** digits;
  for (const amount of amounts) {
    while (digits < mostDigits && Math.round(amount * scale) / scale !== amount)
      scale = 10 ** ++digits;
  }
  for (let i = 0; i < length; i++) units[i] = Math.round(amounts[i] * scale);
  return { units, scale };
}
