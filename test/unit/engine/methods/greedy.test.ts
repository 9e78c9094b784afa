import { expect, test } from 'vitest';
import { scaleProblem } from '../../../../src-main/engine/problem/problem';
import { plainGain, plainGreedy } from '../../../../src-main/engine/problem/verifier';
import {
  anyGraph,
  anyProblem,
  anyShape,
  budget,
  clique,
  forAll,
  graphOf,
  NOT_SUBMODULAR,
  path,
  problemOf,
  target,
  type PosedProblem,
} from '../../../support/graphs';
import { solve } from '../../../support/solve';

async function expectPlainGreedy(problem: PosedProblem, interruptAfter?: number) {
  const scaled = scaleProblem(problem, problem.goal);
  const { anchors, curve } = await solve(problem, 'greedy', { interruptAfter });
  expect(anchors).toEqual(plainGreedy(scaled));
  expect(curve).toEqual(
    anchors.map((_, i) => plainGain(scaled, anchors.slice(0, i + 1)) / scaled.unitsPerValue),
  );
}

test('picks what trying every vertex picks, with budgets past the vertex count', () =>
  forAll(anyGraph(40), (graph) => expectPlainGreedy(problemOf(graph, budget(50))), 100));

test('does so where cascades are long', () =>
  forAll(anyShape(40), (graph) => expectPlainGreedy(problemOf(graph, budget(12))), 40));

test('honours lists, costs, values, cores and targets', () =>
  forAll(anyProblem(), expectPlainGreedy, 400));

test('gives the same list when it is paused and resumed', () =>
  forAll(anyProblem(), (problem) => expectPlainGreedy(problem, 1)));

test('says why it stopped', async () => {
  const ending = async (problem: PosedProblem) => (await solve(problem, 'greedy')).ending;
  expect(await ending(problemOf(clique(4), budget(2)))).toBe('budget-spent');
  expect(await ending(problemOf(path(6), budget(5)))).toBe('nothing-to-add');
  expect(await ending(problemOf(path(6), target(6)))).toBe('target-reached');
  expect(await ending(problemOf(path(6), target(7)))).toBe('target-unreachable');
});

test('sees a gain that has grown since an earlier round', async () => {
  const result = await solve(problemOf(NOT_SUBMODULAR, budget(2), { keep: [3] }), 'greedy');
  expect(result).toMatchObject({ anchors: [3, 4], curve: [1, 5] });
});

test('prefers one dear anchor to the cheap one that would crowd it out', async () => {
  const campaign = { costs: Float64Array.of(1, 10), values: Float64Array.of(2, 9) };
  const result = await solve(problemOf(graphOf(2, []), budget(10), campaign), 'greedy');
  expect(result).toMatchObject({ anchors: [1], gain: 9, cost: 10 });
});

test('adds up decimal costs exactly', async () => {
  const campaign = { costs: Float64Array.of(0.1, 0.2, 0.29) };
  const result = await solve(problemOf(graphOf(3, []), budget(0.59), campaign), 'greedy');
  expect(result.costCurve).toEqual([0.1, 0.3, 0.59]);
});
