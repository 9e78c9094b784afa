import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Random } from '../../../../src-main/engine/basics/random';
import { gradeOf } from '../../../../src-main/engine/forecast/leaving';
import { fitLogistic } from '../../../../src-main/engine/forecast/logistic';
import { forAll, range, seeds } from '../../../support/graphs';
import { plainAuc } from '../../../support/real-logs';

test('with one yes-or-no feature, the fit is the log odds ratio with its textbook error', () => {
  const [a, b, c, d] = [3000, 1000, 1500, 4500];
  const counts = [a, b, c, d];
  const feature = Float64Array.from(counts.flatMap((count, at) => range(count).fill(+(at < 2))));
  const outcomes = Uint8Array.from(counts.flatMap((count, at) => range(count).fill(1 - (at % 2))));
  const { weights, standardErrors } = fitLogistic([feature], outcomes);
  expect(weights[0]).toBeCloseTo(Math.log((a * d) / (b * c)), 2);
  expect(standardErrors[0]).toBeCloseTo(Math.sqrt(1 / a + 1 / b + 1 / c + 1 / d), 4);
});

test('a feature that never errs, repeats another or never varies leaves the fit finite', () => {
  const telling = Float64Array.from(range(100), (at) => at % 2);
  const features = [telling, telling, new Float64Array(100).fill(3)];
  const { weights, standardErrors } = fitLogistic(features, Uint8Array.from(telling));
  expect([...weights, ...standardErrors].every(Number.isFinite)).toBe(true);
  expect(weights[0]).toBeGreaterThan(2);
  expect(weights[2]).toBeCloseTo(0);
});

test('the AUC is that of all pairs, and the tenths add up, also where forecasts are equal', () =>
  forAll(fc.tuple(seeds, fc.constantFrom(1, 3, 1000)), ([seed, steps]) => {
    const random = new Random(seed);
    const chances = Float64Array.from(
      range(20 + random.below(80)),
      () => random.below(steps) / steps,
    );
    const left = Uint8Array.from(chances, (chance, at) =>
      at < 2 ? at : +(random.fraction() < chance),
    );
    const those = (outcome: number) => [...chances].filter((_, at) => left[at] === outcome);
    const { auc, tenths } = gradeOf(chances, left);
    expect(auc).toBeCloseTo(plainAuc(those(1), those(0)), 10);
    const leavers = tenths.reduce((sum, tenth) => sum + tenth.members * tenth.left, 0);
    expect(leavers).toBeCloseTo(those(1).length, 8);
    for (const { members } of tenths) expect(Math.abs(members - left.length / 10)).toBeLessThan(1);
  }));
