import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Random } from '../../../../src-main/engine/basics/random';
import { finish } from '../../../../src-main/engine/basics/work';
import { Selection } from '../../../../src-main/engine/cores/selection';
import { quickListOf } from '../../../../src-main/engine/methods/parts/quick-list';
import { plainGreedy } from '../../../../src-main/engine/problem/verifier';
import {
  anyGraph,
  anyShape,
  forAll,
  graphOf,
  problemOf,
  range,
  seeds,
  target,
} from '../../../support/graphs';
import { assuming, scaled } from '../../../support/scenarios';
import { solve } from '../../../support/solve';

/** Members without ties, each as its cost and value. */
function loners(amount: number, members: [number, number][]) {
  const [costs, values] = [0, 1].map((at) => Float64Array.from(members, (member) => member[at]));
  return problemOf(graphOf(members.length, []), target(amount), { costs, values });
}

const BARGAINS = range(300).map((): [number, number] => [3, 20]);
const OVERSHOT = loners(1, [...BARGAINS, [2, 2]]);

test.each(['greedy', 'search', 'tree-search', 'exact'] as const)(
  'the first list of %s pays for no gain beyond the target',
  async (method) => {
    const { cost, improvements } = await solve(OVERSHOT, method, { settings: { steps: 1 } });
    expect(improvements.at(0)?.cost ?? cost).toBe(2);
  },
);

test('nor does the quick list, or greedy for the expected gain', async () => {
  const selection = finish(Selection.build(scaled(OVERSHOT)));
  expect(finish(quickListOf(selection)).anchors).toEqual([300]);
  expect((await solve(assuming(OVERSHOT, { rates: 0.9 }), 'greedy')).anchors).toEqual([300]);
});

test('cheap anchors are not bought on the way to one that is enough without them', async () => {
  const cheap = range(9).map((): [number, number] => [1, 1]);
  const problem = loners(10, [...cheap, [11, 100]]);
  expect((await solve(problem, 'greedy')).anchors).toEqual([9]);
  expect((await solve(loners(9, [...cheap, [11, 100]]), 'greedy')).cost).toBe(9);
});

test('gain beyond the target is taken where it comes free', async () => {
  expect(
    (
      await solve(
        loners(1, [
          [3, 30],
          [2, 1],
          [2, 5],
        ]),
        'greedy',
      )
    ).anchors,
  ).toEqual([2]);
});

test('the tree search branches on the credited gain', async () => {
  // Greedy takes 0 and needs a dear one after it. Passing over 0 leaves 1 and 2, or the bargain 3.
  const problem = loners(10, [
    [1, 4],
    [3, 5],
    [3, 5],
    [6.5, 22],
  ]);
  expect((await solve(problem, 'greedy')).cost).toBe(7);
  expect((await solve(problem, 'tree-search', { settings: { lambda: 1 } })).cost).toBe(6);
});

test('greedy is plain greedy, paused or not, and never dearer than by gain per cost alone', () =>
  forAll(
    fc.tuple(fc.oneof(anyGraph(30), anyShape(30)), seeds),
    async ([graph, seed]) => {
      const random = new Random(seed);
      const costs = Float64Array.from(range(graph.vertexCount), () => 1 + random.below(9));
      const amount = 1 + random.below(graph.vertexCount);
      const problem = problemOf(graph, target(amount), { costs });
      const found = await solve(problem, 'greedy', {
        interruptAfter: random.pick([1, 5, Infinity]),
      });
      expect(found.anchors).toEqual(plainGreedy(scaled(problem)));
      const byRatio = await solve(problemOf(graph, target(1e6), { costs }), 'greedy');
      const reachedAt = byRatio.curve.findIndex((gain) => gain >= amount);
      expect(found.cost).toBeLessThanOrEqual(byRatio.costCurve.at(reachedAt)!);
    },
    150,
  ));
