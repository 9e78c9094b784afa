import fc from 'fast-check';
import { expect, onTestFinished, test } from 'vitest';
import { Sampler } from '../../../../src-main/engine/analysis/expectation';
import { finish } from '../../../../src-main/engine/basics/work';
import { costOf } from '../../../../src-main/engine/problem/problem';
import { plainGreedy } from '../../../../src-main/engine/problem/verifier';
import {
  replicatesFor,
  Shortlisting,
} from '../../../../src-main/engine/scenario-search/shortlisting';
import { PLANNING } from '../../../../src-main/engine/scenario-search/tuning';
import { sum } from '../../../support/definitions';
import {
  anyProblem,
  budget,
  clusteredGraph,
  forAll,
  graphOf,
  problemOf,
  range,
  target,
} from '../../../support/graphs';
import { plainDistribution } from '../../../support/plain-analyses';
import {
  anyUncertainProblem,
  assuming,
  momentsOf,
  ONE_THREAD,
  plainReplicates,
  scaled,
} from '../../../support/scenarios';
import { solve } from '../../../support/solve';
import { threadEntry } from '../../../support/threads';

const parsed = (snapshot: Uint8Array) => JSON.parse(Buffer.from(snapshot).toString());
const community = clusteredGraph(1200, 3);
const DOUBT = { rates: 0.6, drift: 0.05, scenarios: 16 };
const withBudget = (problems) => problems.filter(({ goal }) => goal.kind === 'budget');
const exactMean = (problem, anchors) => momentsOf(plainDistribution(scaled(problem), anchors)).mean;
const expectedGain = (problem, { anchors }) =>
  finish(new Sampler(scaled(problem), ONE_THREAD).expectationOf(anchors)).expectedGain;

/** Two long chains hang on a triangle. Their ends gain 10 each, and the ends of ten short chains 3 each. */
function chains() {
  const edges: [number, number][] = [
    [0, 1],
    [1, 2],
    [0, 2],
  ];
  let next = 3;
  const ends = [10, 10, ...Array(10).fill(3)].map((length) => {
    for (const at of range(length)) edges.push([at === 0 ? 0 : next - 1, next++]);
    return next - 1;
  });
  return { graph: graphOf(next, edges), long: ends.slice(0, 2), short: ends.slice(2) };
}

test('on a small graph greedy is plain greedy on the gain summed over its scenarios', () =>
  forAll(
    withBudget(anyUncertainProblem({ maxSize: 16, maxBudget: 2, scenarios: 3 })),
    async (posed) => {
      const problem = scaled(posed);
      const { eligible, costs, keep, uncertainty } = problem;
      const left = problem.goal.amount - costOf(problem, keep);
      const askable = range(eligible.length).filter(
        (v) => eligible[v] && uncertainty.rates[v] > 0 && costs[v] <= left,
      );
      const stream = {
        purpose: 'choosing',
        seed: 1,
        round: 0,
        replicates: replicatesFor(problem, askable),
      } as const;
      const replicates = plainReplicates(problem, stream, 3);
      const { anchors, remark } = await solve(posed, 'greedy');
      // The next test holds such a list to its own promise.
      fc.pre(!remark?.includes('did not beat'));
      const gainOf = (list) => sum(replicates.map((gainIn) => gainIn(list)));
      const plain = plainGreedy(problem, gainOf);
      // Only where costs leave room to overspend can a list this short be pruned.
      if (!posed.campaign.costs) expect(anchors).toEqual(plain);
      expect(gainOf(anchors)).toBeGreaterThanOrEqual(gainOf(plain));
      expect(costOf(problem, anchors)).toBeLessThanOrEqual(problem.goal.amount);
    },
    120,
  ));

test('on the scenarios for accepting, greedy is never behind plain greedy or a simple rule', async () => {
  let gaveWay = 0;
  await forAll(
    withBudget(anyUncertainProblem({ maxSize: 20, scenarios: 2 })),
    async (drawn) => {
      const { rates } = scaled(drawn).uncertainty;
      const eligible = Uint8Array.from(
        rates,
        (rate, v) => +(rate > 0) & (drawn.campaign.eligible?.[v] ?? 1),
      );
      const scores = rates.map((_, v) => (7 * v) % 5);
      const posed = { ...drawn, campaign: { ...drawn.campaign, eligible, scores } };
      const stream = { purpose: 'accepting', seed: 1, round: 0, replicates: 4 } as const;
      const replicates = plainReplicates(scaled(posed), stream, 32);
      const gainOf = ({ anchors }) => sum(replicates.map((gainIn) => gainIn(anchors)));
      const planned = await solve(posed, 'greedy');
      const certain = { ...posed, campaign: { ...posed.campaign, uncertainty: null } };
      const others = [await solve(certain, 'greedy')];
      for (const rule of ['degree', 'at-risk', 'column'] as const)
        others.push(await solve(posed, rule));
      for (const other of others) expect(gainOf(planned)).toBeGreaterThanOrEqual(gainOf(other));
      gaveWay += +Boolean(planned.remark?.includes('did not beat'));
    },
    60,
  );
  expect(gaveWay).toBeGreaterThan(5);
});

test('a target that plain greedy reaches more cheaply is reached its way', async () => {
  const posed = assuming(problemOf(community, target(150)), {
    rates: 0.9,
    drift: 0.05,
    scenarios: 1,
  });
  const { remark, ending, anchors } = await solve(posed, 'greedy');
  expect(remark).toMatch(/did not beat/);
  expect(ending).toBe('target-reached');
  expect(expectedGain(posed, { anchors })).toBeGreaterThan(0.99 * 150);
  expect(expectedGain(posed, { anchors })).toBeLessThan(1.06 * 150);
});

test('greedy finds the one who holds many up and may leave, among hundreds who lift a few', async () => {
  // 0 holds up a fan of 40 triangles, and lifts nobody today. Each of 300 leaves lifts the vertex before it.
  const edges: [number, number][] = range(40).flatMap((at) => [
    [0, 1 + 2 * at],
    [0, 2 + 2 * at],
    [1 + 2 * at, 2 + 2 * at],
  ]);
  edges.push([100, 101], [101, 102], [100, 102]);
  for (const leaf of range(300))
    edges.push([100, 103 + 2 * leaf], [103 + 2 * leaf, 104 + 2 * leaf]);
  const plain = problemOf(graphOf(703, edges), budget(1));
  const leaveChances = new Float64Array(703).fill(0.2, 0, 1);
  const problem = assuming(plain, { leaveChances });
  expect((await solve(plain, 'greedy')).anchors).not.toEqual([0]);
  const planned = await solve(problem, 'greedy');
  expect(planned).toMatchObject({
    anchors: [0],
    gain: 1,
    remark: expect.stringMatching(/^Chosen/),
  });
  expect(expectedGain(problem, planned) / (1 + 0.2 * 80)).toBeCloseTo(1, 1);
});

test.each(['greedy', 'search'] as const)(
  'at rate 1 and drift 0, %s gives the plain result',
  (method) =>
    forAll(
      anyProblem(),
      async (problem) => {
        const options = { settings: { steps: 500 } };
        const { anchors, ending } = await solve(problem, method, options);
        expect(await solve(assuming(problem, {}), method, options)).toMatchObject({
          anchors,
          ending,
        });
      },
      30,
    ),
);

test('the search keeps to any campaign, and is never truly worse than greedy', () =>
  forAll(
    anyUncertainProblem({ maxSize: 14, maxBudget: 3, mostTies: 8, scenarios: 16 }),
    async (posed) => {
      const problem = scaled(posed);
      const { anchors, improvements, ending } = await solve(posed, 'search', {
        settings: { steps: 700 },
      });
      const [{ anchors: greedy }] = improvements;
      expect(greedy).toEqual((await solve(posed, 'greedy')).anchors);
      expect(anchors.slice(0, problem.keep.length)).toEqual(problem.keep);
      expect(anchors.slice(problem.keep.length).filter((v) => !problem.eligible[v])).toEqual([]);
      if (posed.goal.kind === 'budget') {
        expect(costOf(problem, anchors)).toBeLessThanOrEqual(problem.goal.amount);
        expect(exactMean(posed, anchors)).toBeGreaterThanOrEqual(0.99 * exactMean(posed, greedy));
      } else if (ending !== 'target-unreachable') {
        expect(exactMean(posed, anchors)).toBeGreaterThanOrEqual(0.99 * problem.goal.amount);
      }
    },
    40,
  ));

test('greedy goes by each member’s own rate, and shuns what one lost tie would undo', async () => {
  const { graph, long, short } = chains();
  const rates = new Float64Array(graph.vertexCount).fill(0.1);
  rates[short[4]] = 0.9;
  const problem = problemOf(graph, budget(2));
  expect((await solve(assuming(problem, { rates }), 'greedy')).anchors[0]).toBe(short[4]);
  expect((await solve(assuming(problem, { drift: 0.01 }), 'greedy')).anchors.toSorted()).toEqual(
    long,
  );
  // At this drift a chain of 10 is whole once in 35 times.
  const { anchors } = await solve(assuming(problem, { drift: 0.3 }), 'greedy');
  expect(anchors.filter((anchor) => long.includes(anchor))).toEqual([]);
});

test('greedy prunes an early anchor whose followers a later one holds too', async () => {
  // A chain from 3 to 15 hangs on a triangle, beside four of length 2. Its end is too dear to lead.
  const edges: [number, number][] = [
    [0, 1],
    [1, 2],
    [0, 2],
    [0, 3],
  ];
  for (const v of range(12)) edges.push([3 + v, 4 + v]);
  for (const v of [16, 18, 20, 22]) edges.push([0, v], [v, v + 1]);
  const costs = new Float64Array(24).fill(1).fill(1.8, 11, 16);
  const problem = assuming(problemOf(graphOf(24, edges), budget(5.8), { costs }), { rates: 0.99 });
  // It takes 10 first, for 8 at a cost of 1, then 15, which makes 10 needless.
  expect((await solve(problem, 'greedy')).anchors.toSorted((a, b) => a - b)).toEqual([
    15, 17, 19, 21, 23,
  ]);
});

test('with a shortlist, planning beats not planning', async () => {
  const plain = problemOf(community, budget(20));
  const problem = assuming(plain, { ...DOUBT, scenarios: 64 });
  const unplanned = expectedGain(
    problem,
    await solve(plain, 'search', { settings: { steps: 20_000 } }),
  );
  const planned = await solve(problem, 'greedy');
  expect(expectedGain(problem, planned)).toBeGreaterThan(1.1 * unplanned);
  expect(planned.remark).toBe('Chosen on 64 scenarios.');
});

test('the search draws more scenarios as it goes, and so mends a list that was fitted to few', async () => {
  const problem = assuming(problemOf(community, budget(20)), { ...DOUBT, scenarios: 4 });
  const { improvements, remark } = await solve(problem, 'search', { settings: { steps: 30_000 } });
  expect(expectedGain(problem, improvements.at(-1))).toBeGreaterThan(
    1.03 * expectedGain(problem, improvements[0]),
  );
  expect(Number(/\d+/.exec(remark!)![0])).toBeGreaterThan(4);
});

test('a round’s scenarios stop growing at what is quick to draw again, on any number of threads', async () => {
  const { bytes } = PLANNING.search.most;
  onTestFinished(() => void Object.assign(PLANNING.search.most, { bytes }));
  Object.assign(PLANNING.search.most, { bytes: 1e6 });
  const problem = scaled(assuming(problemOf(community, budget(20)), DOUBT));
  const drawn = (count: number, wanted: number, hoped: number) =>
    finish(new Shortlisting(problem, 1, { count, entry: null }).draw(0, range(100), wanted, hoped));
  const { scenarios, kernels } = drawn(1, 2, 500);
  expect(scenarios).toBeGreaterThan(2);
  expect(scenarios).toBeLessThan(100);
  expect(kernels).toHaveLength(2 * scenarios);
  expect(drawn(16, 2, 500).scenarios).toBe(scenarios);
  expect(drawn(16, 120, 500).scenarios).toBe(120);
});

test('greedy goes on from the passes of a release that did not store how many it planned', async () => {
  const problem = assuming(problemOf(community, budget(100)), { ...DOUBT, scenarios: 2 });
  const { snapshot, anchors } = await solve(problem, 'greedy');
  const saved = parsed(snapshot);
  expect(saved.state.planned).toBe(6);
  const state = { ...saved.state, planned: undefined, counted: 4 };
  const resumed = await solve(problem, 'greedy', {
    snapshot: Buffer.from(JSON.stringify({ ...saved, state })),
  });
  expect(resumed.anchors).toEqual(anchors);
  expect(parsed(resumed.snapshot).state.made).toBe(saved.state.made);
});

test('where the scenarios do not fit in memory, the run says how many it used', async () => {
  const { mostBytes } = PLANNING.scenarios;
  onTestFinished(() => void Object.assign(PLANNING.scenarios, { mostBytes }));
  Object.assign(PLANNING.scenarios, { mostBytes: 4e5 });
  const { remark, anchors } = await solve(
    assuming(problemOf(community, budget(5)), DOUBT),
    'greedy',
  );
  expect(remark).toMatch(/^Chosen on \d+ scenarios, since 16 would not fit in memory\.$/);
  expect(anchors).toHaveLength(5);
});

test('a list to start from is the best at once, if it is better', async () => {
  const problem = assuming(problemOf(community, budget(20)), { ...DOUBT, scenarios: 2 });
  const better = await solve(assuming(problem, { ...DOUBT, scenarios: 64 }), 'greedy');
  const found = await solve(problem, 'search', {
    settings: { steps: 0 },
    startFrom: [better.anchors],
  });
  expect(found.anchors).toEqual(better.anchors);
});

test('the search finds a pair that gains nothing apart, among hundreds who do', async () => {
  // The ends of a long path lift it only together. Each of 300 leaves lifts the vertex before it.
  const edges: [number, number][] = range(39).map((v) => [1000 + v, 1001 + v]);
  edges.push([0, 1], [1, 2], [0, 2]);
  for (const leaf of range(300)) edges.push([0, 3 + 2 * leaf], [3 + 2 * leaf, 4 + 2 * leaf]);
  const problem = assuming(problemOf(graphOf(1040, edges), budget(2)), {
    rates: 0.8,
    scenarios: 16,
  });
  const { anchors, improvements } = await solve(problem, 'search', { settings: { steps: 1000 } });
  expect(improvements[0].gain).toBe(4);
  expect(anchors.toSorted()).toEqual([1000, 1039]);
});

test('a target is for the expected gain, and the list is no longer than it takes', async () => {
  const problem = assuming(problemOf(community, target(330)), DOUBT);
  const { improvements, ending } = await solve(problem, 'search', { settings: { steps: 20_000 } });
  const [greedy, searched] = [improvements[0], improvements.at(-1)!];
  expect(ending).toBe('steps-done');
  // Longer than a first shortlist is made for.
  expect(greedy.anchors.length).toBeGreaterThan(48);
  expect(searched.anchors.length).toBeLessThan(greedy.anchors.length);
  for (const list of [greedy, searched]) {
    expect(expectedGain(problem, list)).toBeGreaterThan(0.99 * 330);
    expect(expectedGain(problem, list)).toBeLessThan(1.06 * 330);
  }
  const beyond = assuming(problemOf(chains().graph, target(50)), { rates: 0.3 });
  expect((await solve(beyond, 'search', { settings: { steps: 100 } })).ending).toBe(
    'target-unreachable',
  );
});

test.each([
  ['greedy', budget(12), 0],
  ['search', budget(12), 0],
  ['search', target(60), 0],
  ['greedy', target(60), 0.3],
  ['search', budget(12), 0.3],
] as const)(
  '%s for %o, where %d leave, ends the same however often it is paused',
  async (method, goal, leaveChances) => {
    const problem = assuming(problemOf(clusteredGraph(500, 5), goal, { keep: [3] }), {
      ...DOUBT,
      leaveChances,
    });
    const settings = { steps: 2500, threads: 2 };
    const { anchors, steps, ending, snapshot } = await solve(problem, method, { settings });
    const paused = await solve(problem, method, { settings, interruptAfter: 3 });
    expect(paused).toMatchObject({ anchors, steps, ending });
    expect(parsed(paused.snapshot)).toEqual(parsed(snapshot));
  },
);

test('a seed gives greedy one list on any number of threads, and the search one on the same number', async () => {
  const problem = assuming(problemOf(clusteredGraph(7000, 1), budget(8)), {
    ...DOUBT,
    leaveChances: 0.02,
    drift: 0.01,
    scenarios: 16,
  });
  const listOf = async (method, settings, entry?: string) =>
    (await solve(problem, method, { settings, threadEntry: entry })).anchors;
  const alone = await listOf('greedy', { threads: 1 });
  expect(await listOf('greedy', { threads: 3 }, threadEntry)).toEqual(alone);
  expect(await listOf('greedy', { threads: 1, seed: 2 })).not.toEqual(alone);
  const settings = { threads: 2, steps: 600 };
  expect(await listOf('search', settings, threadEntry)).toEqual(await listOf('search', settings));
});
