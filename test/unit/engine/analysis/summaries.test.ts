import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { benefitByGroup } from '../../../../src-main/engine/analysis/benefit';
import { histogram, quantile } from '../../../../src-main/engine/analysis/distribution';
import { meanByCoreness } from '../../../../src-main/engine/analysis/mean-by-coreness';
import { anyList } from '../../../support/anchor-lists';
import { forAll, range } from '../../../support/graphs';
import { plainRaised, plainValue } from '../../../support/plain-analyses';

test('each group gains what a plain peel raises in it', () =>
  forAll(anyList(), (attribution) => {
    const { problem, anchors } = attribution;
    const groupOf = Int32Array.from(range(problem.graph.vertexCount), (v) => v % 3);
    const shares = benefitByGroup(attribution, { names: ['a', 'b', 'c', 'nobody'], groupOf });
    expect(shares).toHaveLength(Math.min(3, groupOf.length));
    shares.forEach((share, group) => {
      const raised = plainRaised(problem, anchors).filter((v) => v % 3 === group);
      expect(share).toEqual({
        group: 'abc'[group],
        vertices: groupOf.filter((other) => other === group).length,
        anchors: anchors.filter((v) => v % 3 === group).length,
        followers: raised.filter((v) => !anchors.includes(v)).length,
        gain: expect.closeTo(plainValue(problem, raised), 9),
      });
    });
  }));

describe('the mean by coreness', () => {
  const means = (coreness: number[], figures: number[]) =>
    meanByCoreness(Int32Array.from(coreness), Float64Array.from(figures));

  test('leaves out vertices without a figure', () => {
    expect(means([10, 1, 1, 2, 10], [7, 1, 2, NaN, NaN]).points).toEqual([
      { coreness: 1, mean: 1.5, vertices: 2 },
      { coreness: 10, mean: 7, vertices: 1 },
    ]);
  });

  test('correlates by rank, so an outlier changes nothing', () => {
    expect(means([1, 2, 3, 4], [1, 2, 3, 1e9]).correlation).toBe(1);
    expect(means([1, 2, 3], [5, 5, 5]).correlation).toBeNull();
  });

  test("is Pearson's correlation of the ranks, with ties sharing theirs", () =>
    forAll(fc.array(fc.tuple(fc.nat(5), fc.integer({ min: -4, max: 4 }))), (pairs) => {
      const columns = [0, 1].map((side) => pairs.map((pair) => pair[side]));
      const [x, y] = columns.map((column) =>
        column.map((own) => column.reduce((sum, other) => sum + Math.sign(own - other), 0)),
      );
      const dot = (a: number[], b: number[]) => a.reduce((sum, value, i) => sum + value * b[i], 0);
      const expected = dot(x, y) / Math.sqrt(dot(x, x) * dot(y, y));
      expect(means(columns[0], columns[1]).correlation).toEqual(
        Number.isNaN(expected) ? null : expect.closeTo(expected, 9),
      );
    }));
});

test('a quantile is the smallest value that covers its share', () => {
  const sorted = Float64Array.from(range(100), (i) => i + 1);
  expect([0, 0.05, 0.95, 1].map((share) => quantile(sorted, share))).toEqual([1, 5, 95, 100]);
});

test('a histogram has few bins, and each counts the values between its edges', () =>
  forAll(
    fc.tuple(fc.array(fc.nat(3000), { minLength: 1 }), fc.constantFrom(1, 10, 1000)),
    ([whole, divisor]) => {
      const sorted = Float64Array.from(whole, (value) => value / divisor).sort();
      const bins = histogram(sorted);
      expect(bins.length).toBeLessThanOrEqual(25);
      expect(bins.reduce((sum, bin) => sum + bin.samples, 0)).toBe(sorted.length);
      for (const { from, to, samples } of bins) {
        expect(samples).toBe(sorted.filter((value) => value >= from && value < to).length);
      }
    },
  ));
