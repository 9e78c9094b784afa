import { expect, test } from 'vitest';
import { TUNING } from '../../../../src-main/engine/search/tuning';
import { toSolution } from '../../../../src-main/engine/cores/scoring';
import { scaleProblem } from '../../../../src-main/engine/problem/problem';
import { plainGreedy } from '../../../../src-main/engine/problem/verifier';
import { isBetter } from '../../../../src-shared/goal';
import { sum } from '../../../support/definitions';
import {
  anyProblem,
  budget,
  clusteredGraph,
  forAll,
  graphOf,
  NOT_SUBMODULAR,
  problemOf,
  range,
  target,
} from '../../../support/graphs';
import type { Edge } from '../../../support/shapes';
import { solve } from '../../../support/solve';
import { threadEntry } from '../../../support/threads';

const parsed = (snapshot: Uint8Array) => JSON.parse(Buffer.from(snapshot).toString());
const community = clusteredGraph(1500, 3);

test("starts with greedy's list, and then only improves", () =>
  forAll(
    anyProblem({ maxSize: 40 }),
    async (problem) => {
      const scaled = scaleProblem(problem, problem.goal);
      const { improvements } = await solve(problem, 'search', { settings: { steps: 3000 } });
      expect(improvements[0].anchors).toEqual(plainGreedy(scaled));
      expect(
        improvements.slice(1).filter((list, i) => !isBetter(problem.goal, list, improvements[i])),
      ).toEqual([]);
    },
    80,
  ));

test('nearly always finds the optimum of a small problem, under any constraints', async () => {
  const hits: boolean[] = [];
  await forAll(
    anyProblem({ maxSize: 24, maxBudget: 4 }),
    async (problem) => {
      const found = await solve(problem, 'search', { settings: { steps: 20_000 } });
      const optimum = await solve(problem, 'exact');
      const measure = problem.goal.kind === 'budget' ? 'gain' : 'cost';
      if (found.ending !== 'target-unreachable') hits.push(found[measure] === optimum[measure]);
    },
    100,
  );
  expect(hits.filter(Boolean).length / hits.length).toBeGreaterThanOrEqual(0.95);
});

test("beats greedy under a budget, and reaches greedy's gain with fewer anchors", async () => {
  const settings = { steps: 60_000 };
  const greedy = await solve(problemOf(community, budget(30)), 'greedy');
  const richer = await solve(problemOf(community, budget(30)), 'search', { settings });
  const cheaper = await solve(problemOf(community, target(greedy.gain)), 'search', { settings });
  expect(richer).toMatchObject({ cost: 30, steps: 60_000, ending: 'steps-done' });
  expect(richer.gain).toBeGreaterThan(greedy.gain);
  const backwards = toSolution(problemOf(community, budget(30)), richer.anchors.toReversed());
  expect(sum(richer.curve)).toBeGreaterThan(1.1 * sum(backwards.curve));
  expect(cheaper.gain).toBeGreaterThanOrEqual(greedy.gain);
  expect(cheaper.cost).toBeLessThan(30);
});

test('reaches a target that needs anchors who are worthless one by one', async () => {
  // Only 3 and 4 may be asked, and count for nothing. Together they lift the triangle.
  const campaign = {
    eligible: Uint8Array.of(0, 0, 0, 1, 1),
    values: Float64Array.of(1, 1, 1, 0, 0),
  };
  for (const goal of [target(3), budget(2)]) {
    const problem = problemOf(NOT_SUBMODULAR, goal, campaign);
    expect((await solve(problem, 'greedy')).gain).toBe(0);
    expect((await solve(problem, 'search', { settings: { steps: 2000 } })).gain).toBe(3);
  }
});

test('finds at once the far ends of a long ladder, though none lifts anyone without the others', async () => {
  // A ladder unravels from its four corners. The pairs before it are decoys, which greedy takes.
  const [decoys, rungs] = [8000, 400];
  const pairs = range(decoys / 2).map((i): Edge => [2 * i, 2 * i + 1]);
  const rails = range(2 * rungs - 2).map((i): Edge => [decoys + i, decoys + i + 2]);
  const steps = range(rungs).map((i): Edge => [decoys + 2 * i, decoys + 2 * i + 1]);
  const graph = graphOf(decoys + 2 * rungs, [...pairs, ...rails, ...steps]);
  const problem = problemOf(graph, budget(4), { core: 3 });
  expect((await solve(problem, 'greedy')).gain).toBe(4);
  for (const seed of range(3)) {
    const found = await solve(problem, 'search', { settings: { steps: 4000, seed } });
    expect(found.gain).toBe(2 * rungs);
  }
});

test.each([
  { amount: 30, steps: 50_000 },
  { amount: TUNING.opening.leastAnchors, steps: 100_000 },
])(
  'gives the same $amount anchors on real threads, on one, and when paused',
  async ({ amount, steps }) => {
    const problem = problemOf(community, budget(amount));
    const settings = { steps, threads: 2, seed: 5 };
    const { anchors, snapshot } = await solve(problem, 'search', { settings });
    expect(anchors).toHaveLength(amount);
    for (const options of [
      { threadEntry },
      { interruptAfter: 20 },
      { threadEntry, interruptAfter: 20 },
    ]) {
      const again = await solve(problem, 'search', { settings, ...options });
      expect(again.anchors).toEqual(anchors);
      expect(parsed(again.snapshot)).toEqual(parsed(snapshot));
    }
    const otherSeed = await solve(problem, 'search', { settings: { ...settings, seed: 6 } });
    expect(otherSeed.anchors).not.toEqual(anchors);
  },
);

test('is at once as good as the best list that it starts from, whatever the others are', async () => {
  const problem = problemOf(community, budget(30));
  const earlier = await solve(problem, 'search', { settings: { steps: 60_000 } });
  const startFrom = [range(200), [], earlier.anchors];
  const merged = await solve(problem, 'search', { settings: { steps: 1, seed: 9 }, startFrom });
  expect(merged.gain).toBeGreaterThanOrEqual(earlier.gain);
  expect(merged.cost).toBeLessThanOrEqual(30);
});

test('keeps a snapshot of the same size however long it runs', async () => {
  const problem = problemOf(clusteredGraph(60, 1), budget(3));
  const sizeAfter = async (steps: number) =>
    (await solve(problem, 'search', { settings: { steps } })).snapshot.length;
  expect(await sizeAfter(900_000)).toBeLessThan(2 * (await sizeAfter(400_000)));
});

test('counts every step for the move that it tried, on any thread', async () => {
  const settings = { steps: 60_000, threads: 2 };
  const { moves } = await solve(problemOf(community, budget(30)), 'search', {
    settings,
    threadEntry,
  });
  const counts = Object.values(moves!);
  expect(sum(counts.map(({ tried }) => tried))).toBe(60_000);
  for (const { tried, accepted, improved } of counts) {
    expect(tried > accepted && accepted >= improved && improved > 0, JSON.stringify(moves)).toBe(
      true,
    );
  }
});
