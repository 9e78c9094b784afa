import { expect, test } from 'vitest';
import { scaleProblem, type ScaledProblem } from '../../../../src-main/engine/problem/problem';
import { plainGain, plainGreedy } from '../../../../src-main/engine/problem/verifier';
import { isBetter } from '../../../../src-shared/goal';
import { candidatesOf, plainBudget, plainTarget, sum } from '../../../support/definitions';
import {
  anyProblem,
  budget,
  clusteredGraph,
  forAll,
  problemOf,
  range,
  target,
} from '../../../support/graphs';
import { solve } from '../../../support/solve';

/** Algorithm 5 by recursion, without rules 2 and 3, which may not change what it finds. */
function plainTreeSearch(scaled: ScaledProblem, lambda: number) {
  const scoreOf = (list: number[]) => ({
    gain: plainGain(scaled, list),
    cost: sum(list.map((v) => scaled.costs[v])),
  });
  const costsDiffer = new Set(candidatesOf(scaled, []).map((v) => scaled.costs[v])).size > 1;
  const mostCredited = costsDiffer ? plainTarget(scaled) : Infinity;
  function nextFor(list: number[], passed: number[]) {
    const { gain, cost } = scoreOf(list);
    const open = candidatesOf(scaled, [...list, ...passed]).filter(
      (v) => cost + scaled.costs[v] <= plainBudget(scaled),
    );
    const credit = (v: number) => Math.min(plainGain(scaled, [...list, v]), mostCredited) - gain;
    const merits = open.map((v) => credit(v) / scaled.costs[v] || 0);
    return Math.max(...merits) > 0 ? open[merits.indexOf(Math.max(...merits))] : null;
  }
  function refill(list: number[], passed: number[]): number[] {
    const next = scoreOf(list).gain < plainTarget(scaled) ? nextFor(list, passed) : null;
    return next === null ? list : refill([...list, next], passed);
  }

  const lists = [plainGreedy(scaled)];
  const greedy = scoreOf(lists[0]);
  const wanted = scaled.goal.kind === 'budget' ? greedy.gain : scaled.goal.amount;
  let leastCost = greedy.gain >= wanted ? greedy.cost : Infinity;
  function visit(list: number[], passed: number[]) {
    const { gain, cost } = scoreOf(list);
    if (cost >= leastCost || passed.length > lambda) return;
    if (gain >= wanted) {
      leastCost = cost;
      const refilled = refill(list, passed);
      if (isBetter(scaled.goal, scoreOf(refilled), scoreOf(lists[lists.length - 1])))
        lists.push(refilled);
      return;
    }
    const next = nextFor(list, passed);
    if (next === null) return;
    visit([...list, next], passed);
    visit(list, [...passed, next]);
  }
  visit([...scaled.keep], []);
  return lists;
}

test.each([1, 2])(
  'ends where Algorithm 5 does, under any constraints, with λ = %i',
  async (lambda) => {
    let improved = 0;
    await forAll(
      anyProblem({ maxSize: 30, maxBudget: 6 }),
      async (problem) => {
        const lists = plainTreeSearch(scaleProblem(problem, problem.goal), lambda);
        const { anchors, improvements } = await solve(problem, 'tree-search', {
          settings: { lambda },
        });
        expect(improvements[0].anchors).toEqual(lists[0]);
        expect(anchors).toEqual(lists.at(-1));
        improved += +(lists.length > 1);
      },
      150,
    );
    expect(improved).toBeGreaterThan(3);
  },
);

test("returns just greedy's list with λ = 0", () =>
  forAll(
    anyProblem(),
    async (problem) => {
      const { improvements } = await solve(problem, 'tree-search', { settings: { lambda: 0 } });
      expect(improvements.map(({ anchors }) => anchors)).toEqual([
        plainGreedy(scaleProblem(problem, problem.goal)),
      ]);
    },
    100,
  ));

test("spends what it saves under a budget, and needs fewer anchors for greedy's gain", async () => {
  const graph = clusteredGraph(300, 1);
  const greedy = await solve(problemOf(graph, budget(15)), 'greedy');
  const underBudget = await solve(problemOf(graph, budget(15)), 'tree-search');
  const toTarget = await solve(problemOf(graph, target(greedy.gain)), 'tree-search');
  expect(underBudget).toMatchObject({ ending: 'search-exhausted', cost: 15 });
  expect(underBudget.gain).toBeGreaterThan(greedy.gain);
  expect(toTarget.cost).toBeLessThan(15);
});

test('goes on from a finished number of steps as if it had had more from the start', async () => {
  const problem = problemOf(clusteredGraph(300, 1), budget(15));
  let snapshot: Uint8Array | undefined;
  for (const steps of range(8).map((i) => 37 * (i + 1))) {
    ({ snapshot } = await solve(problem, 'tree-search', { settings: { steps }, snapshot }));
  }
  const inOneGo = await solve(problem, 'tree-search', { settings: { steps: 8 * 37 } });
  expect(inOneGo.ending).toBe('steps-done');
  expect(snapshot).toEqual(inOneGo.snapshot);
});
