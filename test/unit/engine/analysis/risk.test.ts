import fc from 'fast-check';
import { expect, test } from 'vitest';
import { sampleLosses } from '../../../../src-main/engine/analysis/risk';
import { finish } from '../../../../src-main/engine/basics/work';
import {
  anyProblem,
  budget,
  clusteredGraph,
  forAll,
  problemOf,
  range,
  seeds,
} from '../../../support/graphs';
import { plainDistribution } from '../../../support/plain-analyses';
import {
  anyUncertainProblem,
  assuming,
  momentsOf,
  scaled,
  someAnchors,
} from '../../../support/scenarios';

/** Small cases get the most that is ever sampled. */
const SCENARIOS = 128;

function expectPlainLosses(problem, anchors: number[], seed: number) {
  const losses = finish(sampleLosses(problem, scaled(problem), anchors, seed));
  expect([...losses.keys()]).toEqual(anchors);
  for (const [anchor, loss] of losses) {
    const others = anchors.filter((other) => other !== anchor);
    const { mean, deviation } = momentsOf(
      plainDistribution(scaled(problem), others, (gainOf, accepted) => {
        const lost = gainOf([...accepted, anchor]) - gainOf(accepted);
        return lost / scaled(problem).unitsPerValue;
      }),
    );
    expect(Math.abs(loss - mean)).toBeLessThan((5 * deviation) / Math.sqrt(SCENARIOS) + 1e-9);
  }
}

test('with certain answers, every loss is exact', () =>
  forAll(
    fc.tuple(anyProblem({ maxSize: 40 }), seeds),
    ([problem, seed]) => {
      const rates = Float64Array.from(range(problem.graph.vertexCount), (v) => (v + seed) % 2);
      expectPlainLosses(assuming(problem, { rates }), someAnchors(problem, seed, 12), seed);
    },
    60,
  ));

test('losses lie within five standard errors of those over all scenarios', () =>
  forAll(
    fc.tuple(anyUncertainProblem({ maxSize: 12, mostTies: 8 }), seeds),
    ([problem, seed]) => expectPlainLosses(problem, someAnchors(problem, seed, 4), seed),
    60,
  ));

test('the seed alone decides the samples', () => {
  const problem = assuming(problemOf(clusteredGraph(200, 1), budget(30)), { rates: 0.6 });
  const sample = (seed: number) => finish(sampleLosses(problem, scaled(problem), range(30), seed));
  const first = sample(1);
  expect(sample(2)).not.toEqual(first);
  expect(sample(1)).toEqual(first);
});
