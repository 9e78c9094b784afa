/** What every trial of one search works on. It is plain data in shared memory, so threads can have it. */
import { degreeOf, neighborsOf, sharedInt32Array, type Vertex } from '../../../src-shared/graph';
import { leadersOf } from '../basics/tournament';
import type { Work } from '../basics/work';
import { floorOf } from '../cores/counting';
import { peeling } from '../cores/peel';
import { BY_GAIN_PER_COST, type GainTable } from '../gains/gain-table';
import type { ScaledProblem } from '../problem/problem';
import { buildKernel, narrowed, withSupporters, type Kernel, type KernelRows } from './kernel';
import { TUNING } from './tuning';

export interface SearchSpace extends Pick<ScaledProblem, 'costs' | 'eligible' | 'keep' | 'goal'> {
  readonly kernel: Kernel;
  /** Every vertex that a trial may choose. */
  readonly candidates: Int32Array;
  /** Those that it tries most often. */
  readonly promising: Int32Array;
}

const { mostCandidateDegree, smallGraph } = TUNING.space;

/** The table's own anchors, the vertices that would add most to them, and the near misses. Uses the table up. */
export function* findPromising(table: GainTable): Work<Vertex[]> {
  const { problem, anchors } = table.selection;
  const promising = anchors.slice(problem.keep.length);
  const { least, perAnchor } = TUNING.space.promising;
  table.liftBudget();
  for (let i = 0; i < Math.max(least, perAnchor * anchors.length); i++) {
    const next = yield* table.best();
    if (next === null) break;
    table.ranking.setBarred(next, true);
    promising.push(next);
  }
  return [...promising, ...nearMisses(table)];
}

/**
 * Those who set off the longest cascades that fail, and that a partner may complete. A chain that
 * starts anywhere comes across them in a small graph, and hardly ever in one large enough for a survey.
 */
function nearMisses({ retracted, selection }: GainTable): Vertex[] {
  if (!retracted) return [];
  const { costs } = selection.problem;
  const meritOf = (v: Vertex): number => BY_GAIN_PER_COST(retracted[v], costs[v]);
  return leadersOf(costs.length, meritOf, TUNING.space.nearMisses);
}

export function* buildSearchSpace(
  problem: ScaledProblem,
  promising: readonly Vertex[],
): Work<SearchSpace> {
  const { graph, costs, eligible, keep, goal } = problem;
  const nearby = candidatesAround(problem, promising);
  const lifted = (yield* peeling(graph, [...keep, ...nearby], floorOf(problem))).coreness;
  const depth = graph.edgeCount <= smallGraph.edges ? smallGraph.depth : TUNING.space.depth;
  const kernel = yield* withSupporters(yield* buildKernel(problem, lifted, depth));
  // One who is in the core already has no node, and can change nothing.
  let count = 0;
  for (const vertex of nearby) if (kernel.ownNodes[vertex] > 0) nearby[count++] = vertex;
  const candidates = nearby.subarray(0, count);
  const tried = promising.length > 0 ? Int32Array.from(promising) : candidates;
  return { kernel, candidates, promising: tried, costs, eligible, keep, goal };
}

/**
 * The space of these vertices alone, the kept ones first, in which each goes by its place among them.
 * `margins` are those of the nodes with all of them anchored.
 */
export function* narrowedSpace(
  space: SearchSpace,
  vertices: readonly Vertex[],
  margins: Int32Array,
): Work<SearchSpace> {
  const unsupported = space.kernel.need.map((need) => -need);
  const rows = yield* narrowed(space.kernel, vertices, unsupported, margins);
  return yield* spaceOf(rows, vertices, space);
}

/** For a kernel that is narrowed to these vertices, of which the kept ones come first. */
export function* spaceOf(
  rows: KernelRows,
  vertices: readonly Vertex[],
  { costs, eligible, keep, goal }: SearchSpace,
): Work<SearchSpace> {
  const candidates = Int32Array.from(vertices.keys()).subarray(keep.length);
  return {
    kernel: yield* withSupporters(rows),
    candidates,
    promising: candidates,
    costs: Float64Array.from(vertices, (vertex) => costs[vertex]),
    eligible: Uint8Array.from(vertices, (vertex) => eligible[vertex]),
    keep: [...keep.keys()],
    goal,
  };
}

/** Every eligible vertex, or on a very large graph those nearest to the promising ones. */
function candidatesAround(
  { graph, eligible }: ScaledProblem,
  promising: readonly Vertex[],
): Int32Array {
  const candidates = sharedInt32Array(graph.vertexCount);
  const taken = new Uint8Array(graph.vertexCount);
  let size = 0;
  let degrees = 0;
  function take(vertex: Vertex): void {
    if (taken[vertex] || !eligible[vertex]) return;
    taken[vertex] = 1;
    candidates[size++] = vertex;
    degrees += degreeOf(graph, vertex);
  }
  promising.forEach(take);
  if (2 * graph.edgeCount > mostCandidateDegree) {
    for (let i = 0; i < size && degrees < mostCandidateDegree; i++)
      neighborsOf(graph, candidates[i]).forEach(take);
  }
  for (let v = 0; v < graph.vertexCount && degrees < mostCandidateDegree; v++) take(v);
  return candidates.subarray(0, size);
}
