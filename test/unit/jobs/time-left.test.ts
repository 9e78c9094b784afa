import { expect, test } from 'vitest';
import { TimeLeftEstimator } from '../../../src-main/jobs/run/time-left';
import { formatTimeLeft } from '../../../src-shared/amounts';

/** Reports ten times a second, and gives the last estimate. */
function estimateAt(end: number, fractionAt: (seconds: number) => number | null) {
  const estimator = new TimeLeftEstimator();
  const times = Array.from({ length: 10 * end + 1 }, (_, tick) => tick / 10);
  return times.map((seconds) => estimator.estimate(seconds, fractionAt(seconds))).at(-1);
}

test('goes by the recent pace', () => {
  expect(estimateAt(20, (s) => s / 100)).toBeCloseTo(80);
  expect(estimateAt(20, (s) => (s < 5 ? 0 : (s - 5) / 30))).toBeCloseTo(15);
});

test('starts anew with each step', () => {
  const twoSteps = (s: number) => (s < 10 ? s / 10 : (s - 10) / 50);
  expect(estimateAt(11, twoSteps)).toBeNull();
  expect(estimateAt(15, twoSteps)).toBeCloseTo(45);
});

test('says nothing at first, at a standstill, or of work without a known end', () => {
  expect(estimateAt(2, (s) => s / 100)).toBeNull();
  expect(estimateAt(20, (s) => Math.min(s, 5) / 100)).toBeNull();
  expect(estimateAt(20, () => null)).toBeNull();
});

test.each([
  [1, false, 'about 5 s left'],
  [43, false, 'about 45 s left'],
  [200, true, 'about 3 min left in this step'],
  [9000, false, 'about 3 h left'],
])('words %d s', (seconds, isPrelude, words) => {
  expect(formatTimeLeft({ seconds, isPrelude })).toBe(words);
});
