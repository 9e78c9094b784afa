import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Acceptance } from '../../../../src-main/engine/analysis/acceptance';
import { PRECISION, Sampler } from '../../../../src-main/engine/analysis/expectation';
import { complete, finish } from '../../../../src-main/engine/basics/work';
import { toSolution } from '../../../../src-main/engine/cores/scoring';
import {
  anyProblem,
  budget,
  clusteredGraph,
  forAll,
  path,
  problemOf,
  range,
  seeds,
} from '../../../support/graphs';
import { plainDistribution } from '../../../support/plain-analyses';
import {
  anyUncertainProblem,
  assuming,
  momentsOf,
  ONE_THREAD,
  plainReplicates,
  scaled,
  someAnchors,
} from '../../../support/scenarios';
import { threadEntry } from '../../../support/threads';

const samplerOf = (problem) => new Sampler(scaled(problem), ONE_THREAD);

test('lists that are simulated side by side have their plain gain in every replicate, after every anchor', () =>
  forAll(
    fc.tuple(anyUncertainProblem({ maxSize: 40 }), seeds),
    ([problem, seed]) => {
      const lists = [someAnchors(problem, seed, 8), someAnchors(problem, seed + 1, 8)];
      const stream = { purpose: 'accepting', seed, round: 0, replicates: 4 } as const;
      const [outcomes, totals] = (['curves', 'totals'] as const).map((wanted) =>
        finish(samplerOf(problem).simulate({ lists, wanted }, stream, () => 2)),
      );
      const replicates = plainReplicates(scaled(problem), stream, 2);
      lists.forEach((list, index) => {
        expect(totals[index].gains()).toEqual(outcomes[index].gains());
        for (const size of range(list.length + 1)) {
          expect([...outcomes[index].gains(size)]).toEqual(
            replicates.map((gainOf) => gainOf(list.slice(0, size))),
          );
        }
      });
    },
    100,
  ));

test('the estimate and its range are those of full enumeration', async () => {
  let withDrift = 0;
  await forAll(
    fc.tuple(anyUncertainProblem({ maxSize: 9, mostTies: 9 }), seeds),
    ([problem, seed]) => {
      const anchors = someAnchors(problem, seed, 3);
      const { unitsPerValue, uncertainty } = scaled(problem);
      withDrift += +(uncertainty.drift > 0);
      const found = finish(samplerOf(problem).expectationOf(anchors));
      const all = plainDistribution(scaled(problem), anchors).map(({ value, chance }) => ({
        value: value / unitsPerValue,
        chance,
      }));
      const { mean, deviation } = momentsOf(all);
      const error = deviation / Math.sqrt(found.samples / 4);
      expect(Math.abs(found.expectedGain - mean)).toBeLessThanOrEqual(4 * error + 1e-9);
      expect(Math.abs(found.expectedGain - mean)).toBeLessThanOrEqual(0.05 * mean + 1e-9);
      const chanceOf = (holds) =>
        all.reduce((sum, { value, chance }) => sum + chance * holds(value), 0);
      expect(chanceOf((value) => value < found.low - 1e-9)).toBeLessThan(0.08);
      expect(chanceOf((value) => value <= found.low + 1e-9)).toBeGreaterThan(0.02);
      expect(chanceOf((value) => value > found.high + 1e-9)).toBeLessThan(0.08);
      expect(chanceOf((value) => value >= found.high - 1e-9)).toBeGreaterThan(0.02);
    },
    24,
  );
  expect(withDrift).toBeGreaterThan(6);
});

test('at rate 1 and drift 0 it is the plain gain', () =>
  forAll(
    fc.tuple(anyProblem(), seeds),
    ([problem, seed]) => {
      const anchors = someAnchors(problem, seed, 6);
      const { gain, curve } = toSolution(problem, anchors);
      expect(finish(samplerOf(assuming(problem, {})).expectationOf(anchors))).toMatchObject({
        ...{ expectedGain: gain, low: gain, high: gain, standardError: 0 },
        ...{ expectedCurve: curve, lowCurve: curve, highCurve: curve },
      });
    },
    30,
  ));

test('a list whose gain varies much is sampled until its mean is known to 1%', () => {
  const steady = finish(
    samplerOf(assuming(problemOf(path(40), budget(2)), { rates: 0.99 })).expectationOf([0, 39]),
  );
  const shaky = finish(
    samplerOf(assuming(problemOf(path(40), budget(2)), { drift: 0.01 })).expectationOf([0, 39]),
  );
  expect(shaky.samples).toBeGreaterThan(4 * steady.samples);
  expect(shaky.standardError / shaky.expectedGain).toBeLessThanOrEqual(PRECISION);
  expect(Math.abs(shaky.expectedGain - (2 + 38 * 0.99 ** 39))).toBeLessThan(
    4 * shaky.standardError,
  );
});

test('threads change no figure', async () => {
  const problem = scaled(
    assuming(problemOf(clusteredGraph(10_000, 1), budget(1)), { rates: 0.7, drift: 0.05 }),
  );
  const measured = (threads) => complete(new Sampler(problem, threads).expectationOf(range(200)));
  expect(problem.graph.edgeCount).toBeGreaterThan(20_000);
  expect(await measured({ count: 3, entry: threadEntry })).toEqual(await measured(ONE_THREAD));
});

test('a challenger has to be better, and a target has to hold by a margin', () => {
  const acceptance = new Acceptance(
    samplerOf(assuming(problemOf(path(12), budget(2)), { drift: 0.05 })),
    1,
  );
  const beats = (challenger, best) =>
    finish(acceptance.beats(challenger, best, { round: 0, scenarios: 256 }));
  expect([beats([0, 11], [0, 8]), beats([0, 8], [0, 11]), beats([0, 8], [0, 8])]).toEqual([
    true,
    false,
    false,
  ]);

  const expected = 2 + 10 * 0.95 ** 11;
  const reach = (target) => finish(acceptance.reach(0, [0, 11], 0, target)).anchors;
  expect([reach(1), reach(0.95 * expected), reach(expected)]).toEqual([[0], [0, 11], null]);
});
