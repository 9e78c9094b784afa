import { expect, test } from 'vitest';
import { scaleProblem } from '../../../../src-main/engine/problem/problem';
import { runWarning } from '../../../../src-main/engine/problem/run-warning';
import { plainGain } from '../../../../src-main/engine/problem/verifier';
import type { MethodName } from '../../../../src-shared/methods';
import { DEFAULT_SETTINGS } from '../../../../src-shared/run-settings';
import { everyList, sum } from '../../../support/definitions';
import {
  anyGraph,
  anyProblem,
  budget,
  clusteredGraph,
  forAll,
  problemOf,
  target,
  type PosedProblem,
} from '../../../support/graphs';
import { solve } from '../../../support/solve';

/** Returns whether the optimum is better than greedy's list. */
async function expectOptimum(problem: PosedProblem) {
  const scaled = scaleProblem(problem, problem.goal);
  const costOf = (list: readonly number[]) => sum(list.map((v) => scaled.costs[v]));
  const { anchors, ending, improvements } = await solve(problem, 'exact');
  const gain = plainGain(scaled, anchors);
  const highestGain = (mostCost: number) =>
    [...everyList(scaled, mostCost)].reduce(
      (most, list) => Math.max(most, plainGain(scaled, list)),
      -1,
    );

  if (problem.goal.kind === 'budget') {
    expect([ending, gain]).toEqual(['proven-optimal', highestGain(scaled.goal.amount)]);
  } else if (gain >= scaled.goal.amount) {
    expect(ending).toBe('proven-optimal');
    expect(highestGain(costOf(anchors) - 1)).toBeLessThan(scaled.goal.amount);
  } else {
    expect([ending, gain]).toEqual(['target-unreachable', highestGain(Infinity)]);
  }
  return improvements.length > 1;
}

test('finds what enumeration finds, under any constraints', async () => {
  let beatGreedy = 0;
  await forAll(
    anyProblem({ maxSize: 12, maxBudget: 3 }),
    async (problem) => {
      beatGreedy += +(await expectOptimum(problem));
    },
    500,
  );
  expect(beatGreedy).toBeGreaterThan(20);
});

test('finds what enumeration finds on larger graphs', () =>
  forAll(
    anyGraph(24),
    async (graph) => void (await expectOptimum(problemOf(graph, budget(3)))),
    40,
  ));

test('claims no proof when its steps run out, and has a list no worse than greedy', async () => {
  const problem = problemOf(clusteredGraph(200, 1), budget(10));
  const cutShort = await solve(problem, 'exact', { settings: { steps: 50 } });
  expect(cutShort.ending).toBe('steps-done');
  expect(cutShort.gain).toBeGreaterThanOrEqual((await solve(problem, 'greedy')).gain);
});

test('warns before a hopeless run, and only then', () => {
  const warningFor = (problem: PosedProblem, method: MethodName = 'exact') =>
    runWarning(scaleProblem(problem, problem.goal), {
      ...DEFAULT_SETTINGS,
      method,
      goal: problem.goal,
    });
  const large = clusteredGraph(3000, 1);
  const few = Uint8Array.from({ length: 3000 }, (_, v) => +(v < 20));
  expect(warningFor(problemOf(large, budget(20)))).toMatch(/unlikely to finish/);
  expect(warningFor(problemOf(large, target(1500)))).toMatch(/unlikely to finish/);
  expect(warningFor(problemOf(large, budget(20)), 'greedy')).toBeNull();
  expect(warningFor(problemOf(large, budget(2)))).toBeNull();
  expect(warningFor(problemOf(large, budget(10), { eligible: few }))).toBeNull();
  expect(warningFor(problemOf(clusteredGraph(100, 1), budget(5)))).toBeNull();
});
