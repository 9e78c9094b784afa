import fc from 'fast-check';
import { expect, test } from 'vitest';
import { meanOf } from '../../../../src-main/engine/analysis/distribution';
import { sampleRisk } from '../../../../src-main/engine/analysis/risk';
import {
  plainLostWithout,
  plainOutcomes,
  plainRaised,
  plainValue,
} from '../../../../src-main/engine/analysis/verifier';
import { Random } from '../../../../src-main/engine/basics/random';
import { anyList, attributionOf } from '../../../support/anchor-lists';
import { clusteredGraph, forAll, range, seeds } from '../../../support/graphs';

/** Small cases get the most that is ever drawn. */
const LOSS_SAMPLES = 500;

test('with certain answers, the gain and every loss are exact', () =>
  forAll(
    fc.tuple(anyList(), seeds),
    ([attribution, seed]) => {
      const { problem, anchors } = attribution;
      const random = new Random(seed);
      const rates = anchors.map(() => random.below(2));
      const accepted = anchors.filter((_, i) => rates[i] === 1);
      const { gains, losses } = sampleRisk(attribution, rates, seed);
      expect(gains[0]).toBeCloseTo(plainValue(problem, plainRaised(problem, accepted)), 9);
      expect(gains.at(-1)).toBe(gains[0]);
      for (const anchor of anchors) {
        const loss = plainValue(problem, plainLostWithout(problem, accepted, anchor));
        expect(losses.get(anchor)).toBeCloseTo(loss, 9);
      }
    },
    60,
  ));

test('means lie within five standard errors of those over all outcomes', () =>
  forAll(
    fc.tuple(anyList(25, 4), seeds),
    ([attribution, seed]) => {
      const { problem, anchors } = attribution;
      const random = new Random(seed, 1);
      const rates = anchors.map(() => random.pick([0.3, 0.5, 0.8]));
      const outcomes = plainOutcomes(anchors, rates);
      const expectMean = (found: number, samples: number, of: (list: number[]) => number[]) => {
        const values = outcomes.map(({ accepted }) => plainValue(problem, of(accepted)));
        const weigh = (term: (value: number) => number) =>
          outcomes.reduce((sum, { chance }, i) => sum + chance * term(values[i]), 0);
        const mean = weigh((value) => value);
        const error = Math.sqrt(weigh((value) => (value - mean) ** 2) / samples);
        expect(Math.abs(found - mean)).toBeLessThan(5 * error + 1e-9);
      };

      const { gains, losses } = sampleRisk(attribution, rates, seed);
      expectMean(meanOf(gains), gains.length, (accepted) => plainRaised(problem, accepted));
      for (const [anchor, loss] of losses) {
        expectMean(loss, LOSS_SAMPLES, (list) => plainLostWithout(problem, list, anchor));
      }
    },
    60,
  ));

test('the seed alone decides the samples', () => {
  const attribution = attributionOf(clusteredGraph(200, 1), range(30));
  const sample = (seed: number) => sampleRisk(attribution, Array(30).fill(0.6), seed);
  const first = sample(1);
  expect(sample(2)).not.toEqual(first);
  expect(sample(1)).toEqual(first);
});
