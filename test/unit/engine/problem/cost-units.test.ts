import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Random } from '../../../../src-main/engine/basics/random';
import { toSolution } from '../../../../src-main/engine/cores/scoring';
import { scaleProblem } from '../../../../src-main/engine/problem/problem';
import { openSolver, SnapshotError } from '../../../../src-main/engine/solver';
import { executeRun } from '../../../../src-main/jobs/run/run-job';
import { unstoredRecord } from '../../../../src-main/jobs/run/run-record';
import { DEFAULT_SETTINGS } from '../../../../src-shared/run-settings';
import { sum } from '../../../support/definitions';
import {
  anyGraph,
  budget,
  forAll,
  graphOf,
  problemOf,
  range,
  seeds,
  target,
} from '../../../support/graphs';
import { solve } from '../../../support/solve';

const WEIGHTED = ['greedy', 'search', 'tree-search', 'exact'] as const;
const FEW_STEPS = { settings: { steps: 300 } };

test.each(WEIGHTED)('%s chooses beside huge costs as it does beside merely high ones', (method) =>
  forAll(
    fc.tuple(anyGraph(12), seeds),
    async ([graph, seed]) => {
      const random = new Random(seed);
      const high = Float64Array.from(range(graph.vertexCount), () =>
        random.pick([0.25, 1, 3, 1e6]),
      );
      const huge = high.map((cost) => (cost === 1e6 ? 1e18 : cost));
      const goal = random.pick([budget(4), target(1 + random.below(graph.vertexCount))]);
      const usual = await solve(problemOf(graph, goal, { costs: high }), method, FEW_STEPS);
      const found = await solve(problemOf(graph, goal, { costs: huge }), method, FEW_STEPS);
      const trueCost = sum(found.anchors.map((v) => huge[v]));
      expect(found.cost).toBe(Number(trueCost.toPrecision(15)));
      if (goal.kind === 'budget') expect(trueCost).toBeLessThanOrEqual(goal.amount);
      if (method !== 'search') expect(found.anchors).toEqual(usual.anchors);
    },
    40,
  ),
);

test.each([...WEIGHTED, 'degree'] as const)(
  'costs that are rounded down do not take %s over the budget',
  async (method) => {
    const anchorsAt = async (cost: number) => {
      const costs = new Float64Array(3000).fill(cost);
      const problem = problemOf(graphOf(3000, []), budget(1), { costs });
      return (await solve(problem, method, { settings: { steps: 5 } })).anchors;
    };
    expect(await anchorsAt(0.3333333333334)).toHaveLength(2);
    expect(await anchorsAt(1 / 3)).toHaveLength(3);
  },
);

test('costs with endless digits keep the scale of their column, which snapshots rely on', () => {
  const costs = Float64Array.from(range(1000), (v) => Math.sqrt(v + 2));
  const scaleAt = (goal) => scaleProblem(problemOf(graphOf(1000, []), goal, { costs }), goal);
  expect([budget(3), target(3)].map((goal) => scaleAt(goal).unitsPerCost)).toEqual([1e10, 1e10]);
});

const SPREAD = problemOf(graphOf(3, []), budget(50), { costs: Float64Array.of(40, 40, 1e18) });

test('a list is scored at its true costs', () => {
  expect(toSolution(SPREAD, [0, 1]).costCurve).toEqual([40, 80]);
});

test('a run whose costs were rounded away starts again, and does not keep its list', async () => {
  const settings = { ...DEFAULT_SETTINGS, method: 'search', goal: SPREAD.goal, steps: 10 } as const;
  const free = { ...SPREAD, campaign: { ...SPREAD.campaign, costs: Float64Array.of(0, 0, 99) } };
  const { snapshot, improvements } = await solve(free, 'search', FEW_STEPS);
  const [best] = improvements;
  const record = unstoredRecord(settings);
  const tally = { ...record.tally, baseline: best };
  const { solution } = await executeRun(
    SPREAD,
    settings,
    {},
    { ...record, tally, best, snapshots: [snapshot] },
  );
  expect(solution).toMatchObject({ anchors: [0], cost: 40 });

  const goal = target(1);
  const earlier = await solve({ ...free, goal }, 'search', FEW_STEPS);
  await expect(
    openSolver(SPREAD, { ...settings, goal }, { snapshot: earlier.snapshot }),
  ).rejects.toThrow(SnapshotError);
});
