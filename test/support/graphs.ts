/** Small graphs and campaigns for property tests. */
import fc from 'fast-check';
import { Random } from '../../src-main/engine/basics/random';
import { highestOf, peel } from '../../src-main/engine/cores/peel';
import type { Problem } from '../../src-main/engine/problem/problem';
import { OPEN_CAMPAIGN, type Campaign } from '../../src-shared/campaign';
import { sharedInt32Array, type Graph } from '../../src-shared/graph';
import type { ImportReport } from '../../src-shared/imports';
import type { Goal } from '../../src-shared/goal';
import { edgesOf, SHAPES, type Edge, type ShapeName } from './shapes';

/** Of an import with nothing to remark on. */
export const REPORT: ImportReport = {
  format: 'edgelist',
  encoding: null,
  selfLoops: 0,
  repeatedEdges: 0,
  skippedRows: 0,
  skipped: [],
  rows: null,
  directionIgnored: false,
  weightsIgnored: false,
  notes: [],
};

export function range(length: number) {
  return Array.from({ length }, (_, index) => index);
}

export function graphOf(vertexCount: number, edges: readonly Edge[]): Graph {
  const lists = range(vertexCount).map(() => new Set<number>());
  for (const [a, b] of edges) {
    if (a === b) continue;
    lists[a].add(b);
    lists[b].add(a);
  }
  const offsets = sharedInt32Array(vertexCount + 1);
  lists.forEach((list, v) => (offsets[v + 1] = offsets[v] + list.size));
  const neighbors = sharedInt32Array(offsets[vertexCount]);
  lists.forEach((list, v) => neighbors.set([...list], offsets[v]));
  return { vertexCount, edgeCount: neighbors.length / 2, offsets, neighbors };
}

export const star = (size: number) =>
  graphOf(
    size,
    range(size).map((v): Edge => [0, v]),
  );
export const path = (size: number) =>
  graphOf(
    size,
    range(size - 1).map((v): Edge => [v, v + 1]),
  );
export const clique = (size: number) =>
  graphOf(
    size,
    range(size).flatMap((a) => range(a).map((b): Edge => [a, b])),
  );

/** The graph in the proof of the paper's Theorem 4: vertices 3 and 4 gain 1 each, and 5 together. */
export const NOT_SUBMODULAR = graphOf(5, [
  [0, 1],
  [1, 2],
  [0, 2],
  [3, 0],
  [3, 1],
  [4, 2],
]);

/** Both ends of each edge are drawn as `size * r ** skew`, so a skew above 1 makes hubs. */
export function randomGraph(size: number, edgeCount: number, seed: number, skew = 1) {
  const random = new Random(seed);
  const name = random.shuffle(range(size));
  const end = () => name[Math.floor(size * random.fraction() ** skew)];
  return graphOf(
    size,
    range(edgeCount).map((): Edge => [end(), end()]),
  );
}

/** Overlapping dense groups of different sizes, as in a social network. */
export function clusteredGraph(size: number, seed: number) {
  const random = new Random(seed);
  const edges = range(size >> 1).map((): Edge => [random.below(size), random.below(size)]);
  for (let group = 0; group < size / 6; group++) {
    const members = range(3 + random.below(9)).map(() => random.below(size));
    const density = 0.2 + 0.4 * random.fraction();
    for (const a of members)
      for (const b of members) if (random.fraction() < density) edges.push([a, b]);
  }
  return graphOf(size, edges);
}

export function shapedGraph(name: ShapeName, size: number, seed: number) {
  const edges = edgesOf(name, size, seed);
  return graphOf(1 + edges.reduce((most, edge) => Math.max(most, ...edge), 0), edges);
}

export const seeds = fc.noBias(fc.nat());

/** The shapes on which cascades are long. A grid may have a few vertices more than `maxSize`. */
export function anyShape(maxSize: number): fc.Arbitrary<Graph> {
  const names = fc.constantFrom(...(Object.keys(SHAPES) as ShapeName[]));
  const size = fc.noBias(fc.integer({ min: 1, max: maxSize }));
  return fc.tuple(names, size, seeds).map(([name, n, seed]) => shapedGraph(name, n, seed));
}

export function anyGraph(maxSize = 40): fc.Arbitrary<Graph> {
  const size = fc.noBias(fc.integer({ min: 1, max: maxSize }));
  const smallSize = fc.integer({ min: 1, max: Math.min(maxSize, 10) });
  const density = fc.constantFrom(0, 0.5, 1, 1.5, 2, 3, 5);
  return fc.oneof(
    {
      weight: 4,
      arbitrary: fc
        .tuple(size, density, seeds, fc.constantFrom(1, 2.5))
        .map(([n, perVertex, seed, skew]) => randomGraph(n, Math.round(n * perVertex), seed, skew)),
    },
    { weight: 4, arbitrary: fc.tuple(size, seeds).map(([n, seed]) => clusteredGraph(n, seed)) },
    {
      weight: 1,
      arbitrary: fc.oneof(smallSize.map(star), smallSize.map(path), smallSize.map(clique)),
    },
  );
}

/** With the goal that a test gives its run. */
export type PosedProblem = Problem & { goal: Goal };

export function problemOf(
  graph: Graph,
  goal: Goal,
  campaign: Partial<Campaign> = {},
): PosedProblem {
  return {
    graph,
    coreness: peel(graph).coreness,
    goal,
    campaign: { ...OPEN_CAMPAIGN, ...campaign },
  };
}

export const budget = (amount: number): Goal => ({ kind: 'budget', amount });
export const target = (amount: number): Goal => ({ kind: 'target', amount });

/** Problems with any mix of lists and a core, and of costs and values unless `weighted` is off. */
export function anyProblem({
  maxSize = 30,
  maxBudget = 8,
  weighted = true,
  graphs = anyGraph,
} = {}): fc.Arbitrary<PosedProblem> {
  return fc.tuple(graphs(maxSize), seeds).map(([graph, seed]) => {
    const random = new Random(seed);
    const vertices = range(graph.vertexCount);
    const sometimes = () => random.fraction() < 0.4;
    const amounts = (options: number[]) =>
      weighted && sometimes() ? Float64Array.from(vertices, () => random.pick(options)) : null;
    const costs = amounts([0.5, 0.7, 1, 1, 1.25, 2, 3, ...(sometimes() ? [0] : [])]);
    const values = amounts([0, 0.1, 0.2, 1, 1, 2.5, 10]);
    const eligible = sometimes()
      ? Uint8Array.from(vertices, () => +(random.fraction() < 0.7))
      : null;
    const keep = sometimes() ? random.shuffle([...vertices]).slice(0, 1 + random.below(2)) : [];
    const keptCost = keep.reduce((sum, v) => sum + (costs?.[v] ?? 1), 0);
    const goal = sometimes()
      ? target(1 + random.below(Math.min(graph.vertexCount, 3 * maxBudget)))
      : budget(Math.ceil(keptCost) + 1 + random.below(maxBudget));
    // Up to two above the highest coreness, which on the smallest graphs is above every degree too.
    const core = sometimes() ? 1 + random.below(highestOf(peel(graph).coreness) + 2) : null;
    return problemOf(graph, goal, { costs, values, eligible, keep, core });
  });
}

/** Checks a property on the same cases in every run. */
export function forAll<Case>(
  cases: fc.Arbitrary<Case>,
  check: (value: Case) => void | Promise<void>,
  numRuns = 200,
) {
  return fc.assert(
    fc.asyncProperty(cases, async (value) => check(value)),
    { seed: 2024, numRuns, endOnFailure: true },
  );
}
