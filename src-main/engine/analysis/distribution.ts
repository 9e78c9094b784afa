/** Summaries of a sample of numbers. */
import type { Risk } from '../../../src-shared/api/insights';

const MOST_BINS = 24;

export function meanOf(values: Float64Array): number {
  return values.reduce((sum, value) => sum + value, 0) / values.length;
}

/** Of the mean, for values that were drawn independently. */
export function standardErrorOf(values: Float64Array): number {
  const mean = meanOf(values);
  const squares = values.reduce((sum, value) => sum + (value - mean) ** 2, 0);
  return Math.sqrt(squares / Math.max(1, values.length - 1) / values.length);
}

/** The smallest of the values that at least `share` of them do not exceed. */
export function quantile(sorted: Float64Array, share: number): number {
  return sorted[Math.max(0, Math.ceil(share * sorted.length) - 1)];
}

/** Each bin ends before its `to`. The width is round, and whole for whole numbers, so that no bin holds more of them. */
export function histogram(sorted: Float64Array): Risk['histogram'] {
  const leastWidth = (sorted[sorted.length - 1] - sorted[0]) / MOST_BINS || 1;
  const width = roundUp(sorted.every(Number.isInteger) ? Math.max(1, leastWidth) : leastWidth);
  const binOf = (value: number): number => Math.floor(withoutNoise(value / width));
  const first = binOf(sorted[0]);
  const bins = Array.from({ length: binOf(sorted[sorted.length - 1]) - first + 1 }, (_, bin) => ({
    from: withoutNoise((first + bin) * width),
    to: withoutNoise((first + bin + 1) * width),
    samples: 0,
  }));
  for (const value of sorted) bins[binOf(value) - first].samples++;
  return bins;
}

/** Makes 0.6 / 0.2 the 3 that it should be. */
export function withoutNoise(value: number): number {
  return Number(value.toPrecision(14));
}

/** To 1, 2 or 5 times a power of ten. */
function roundUp(value: number): number {
  const power = 10 ** Math.floor(Math.log10(value));
  return power * ([1, 2, 5].find((digit) => digit * power >= value) ?? 10);
}
