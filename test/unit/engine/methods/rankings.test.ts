import { expect, test } from 'vitest';
import { finish } from '../../../../src-main/engine/basics/work';
import { addMarginalGains } from '../../../../src-main/engine/methods/shapley';
import { scaleProblem, type ScaledProblem } from '../../../../src-main/engine/problem/problem';
import { plainCoreness, plainGain } from '../../../../src-main/engine/problem/verifier';
import type { MethodName } from '../../../../src-shared/methods';
import {
  around,
  candidatesOf,
  permutations,
  plainBudget,
  plainLayers,
  plainShortestPaths,
  plainTarget,
  sum,
} from '../../../support/definitions';
import {
  anyProblem,
  budget,
  clusteredGraph,
  forAll,
  graphOf,
  NOT_SUBMODULAR,
  problemOf,
  randomGraph,
  range,
  type PosedProblem,
} from '../../../support/graphs';
import { solve } from '../../../support/solve';

type Scorer = (scaled: ScaledProblem) => (vertex: number) => number;

const SCORES = {
  degree:
    ({ graph }) =>
    (v) =>
      around(graph, v).length,
  coreness:
    ({ graph }) =>
    (v) =>
      plainCoreness(graph)[v],
  'upper-bound': ({ graph, keep }) => plainLayers(graph, keep).shellBound,
  'upstair-dag'({ graph, keep }) {
    const { upstairDag } = plainLayers(graph, keep);
    return (v) => upstairDag(v).length;
  },
  'successive-degree'({ graph, keep }) {
    const { successive } = plainLayers(graph, keep);
    return (v) => successive(v).length;
  },
  betweenness({ graph }) {
    const between = plainShortestPaths(graph);
    function shareThrough(v: number, from: number, to: number) {
      const [whole, first, second] = [between[from][to], between[from][v], between[v][to]];
      const isOnTheWay = whole.paths > 0 && first.distance + second.distance === whole.distance;
      return isOnTheWay ? (first.paths * second.paths) / whole.paths : 0;
    }
    return (v) => {
      const others = range(graph.vertexCount).filter((u) => u !== v);
      return sum(others.flatMap((from) => others.map((to) => shareThrough(v, from, to))));
    };
  },
  closeness({ graph }) {
    const between = plainShortestPaths(graph);
    return (v) => {
      const distances = between[v]
        .map(({ distance }) => distance)
        .filter((d) => d > 0 && d < Infinity);
      const share = distances.length / (graph.vertexCount - 1);
      return distances.length > 0 ? (share * distances.length) / sum(distances) : 0;
    };
  },
} satisfies Partial<Record<MethodName, Scorer>>;

function topOf(scaled: ScaledProblem, scoreOf: (vertex: number) => number) {
  const scores = new Map(candidatesOf(scaled).map((v) => [v, scoreOf(v).toFixed(9)]));
  const ranked = [...scores.keys()].sort((a, b) => Number(scores.get(b)) - Number(scores.get(a)));
  const list = [...scaled.keep];
  for (const vertex of ranked)
    if (list.length < plainBudget(scaled) && plainGain(scaled, list) < plainTarget(scaled))
      list.push(vertex);
  return list;
}

test.each(Object.keys(SCORES) as (keyof typeof SCORES)[])(
  '%s takes the highest by its definition, and the lowest id among equals',
  (method) =>
    forAll(
      anyProblem({ maxSize: 24, maxBudget: 12, weighted: false }),
      async (problem) => {
        const scaled = scaleProblem(problem, problem.goal);
        const { anchors } = await solve(problem, method);
        expect(anchors).toEqual(topOf(scaled, SCORES[method](scaled)));
      },
      80,
    ),
);

/** Each vertex's marginal gain in one order, from two peels apiece. A ranking goes by no core. */
function plainMarginals(scaled: ScaledProblem, order: number[]) {
  const gainOfFirst = (count: number) =>
    plainGain({ ...scaled, core: null }, [...scaled.keep, ...order.slice(0, count)]);
  const marginals = range(scaled.graph.vertexCount).fill(0);
  order.forEach((vertex, i) => (marginals[vertex] = gainOfFirst(i + 1) - gainOfFirst(i)));
  return marginals;
}

test("a Shapley sample gives each vertex its marginal gain in the sample's order", () =>
  forAll(anyProblem({ maxSize: 40, weighted: false }), (problem) => {
    const scaled = scaleProblem(problem);
    const order = candidatesOf(scaled);
    const sums = new Float64Array(problem.graph.vertexCount);
    finish(addMarginalGains(scaled, Int32Array.from(order), sums));
    expect([...sums]).toEqual(plainMarginals(scaled, order));
  }));

test.each([NOT_SUBMODULAR, randomGraph(6, 8, 1), randomGraph(6, 10, 2), randomGraph(6, 6, 3)])(
  'shapley ranks as the mean over all permutations does, up to the sampling error',
  async (graph) => {
    const problem = problemOf(graph, budget(graph.vertexCount));
    const scaled = scaleProblem(problem);
    const all = [...permutations(candidatesOf(scaled))].map((order) =>
      plainMarginals(scaled, order),
    );
    const { anchors } = await solve(problem, 'shapley', { settings: { samples: 4000 } });
    const values = anchors.map((v) => sum(all.map((marginals) => marginals[v])) / all.length);
    expect(values[0] - values[values.length - 1]).toBeGreaterThan(0.2);
    values.slice(1).forEach((value, i) => expect(value).toBeLessThan(values[i] + 0.05));
  },
);

test.each(['betweenness', 'closeness'] as const)(
  '%s says whether it is exact, and a sample finds the center too',
  async (method) => {
    const problem: PosedProblem = problemOf(randomGraph(400, 900, 1, 4), budget(1));
    const exact = await solve(problem, method);
    const sampled = await solve(problem, method, { settings: { samples: 60 } });
    expect(exact.remark).toMatch(/^Exact/);
    expect(sampled.remark).toMatch(/^Sampled.* 60 of 400 /);
    expect(sampled.anchors).toEqual(exact.anchors);
  },
);

test('betweenness survives more shortest paths than a number can hold', async () => {
  const diamonds = range(1100).flatMap((i) =>
    [1, 2].flatMap((side) => [[3 * i, 3 * i + side] as const, [3 * i + side, 3 * i + 3] as const]),
  );
  const { anchors } = await solve(problemOf(graphOf(3301, diamonds), budget(1)), 'betweenness');
  expect(anchors).toEqual([1650]);
});

test.each(['random', 'shapley', 'betweenness', 'closeness'] as const)(
  '%s follows its seed',
  async (method) => {
    const problem = problemOf(clusteredGraph(200, 1), budget(20));
    const listFor = async (seed: number) =>
      (await solve(problem, method, { settings: { seed, samples: 3 } })).anchors;
    expect(await listFor(5)).toEqual(await listFor(5));
    expect(await listFor(5)).not.toEqual(await listFor(6));
  },
);
