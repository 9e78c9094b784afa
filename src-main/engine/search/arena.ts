/** What every trial of one search works on. It is plain data in shared memory, so threads can have it. */
import { degreeOf, neighborsOf, sharedInt32Array, type Vertex } from '../../../src-shared/graph';
import type { Work } from '../basics/work';
import type { GainTable } from '../gains/gain-table';
import type { Instance } from '../problem/problem';
import { buildKernel, type Kernel } from './kernel';

export interface Arena extends Pick<Instance, 'costs' | 'eligible' | 'keep' | 'budget' | 'target'> {
  readonly kernel: Kernel;
  /** Every vertex that a trial may choose. */
  readonly pool: Int32Array;
  /** Those that it tries most often. */
  readonly promising: Int32Array;
}

const PROMISING_COUNT = 2000;
/** Bounds the kernel's memory. Graphs of up to half as many edges have every vertex in the pool. */
const MOST_POOL_DEGREE = 20_000_000;
/** A third rise seldom matters, so it is followed only where that costs nothing to speak of. */
const DEPTH = 2;
const SMALL_GRAPH = { edges: 10_000, depth: 6 };

/** The table's own anchors, and the vertices that would add most to them. Uses the table up. */
export function* findPromising(table: GainTable): Work<Vertex[]> {
  const { instance, anchors } = table.selection;
  const promising = anchors.slice(instance.keep.length);
  table.liftBudget();
  for (let i = 0; i < Math.max(PROMISING_COUNT, 2 * anchors.length); i++) {
    const next = yield* table.best();
    if (next === null) break;
    table.setBarred(next, true);
    promising.push(next);
  }
  return promising;
}

export function* buildArena(instance: Instance, promising: readonly Vertex[]): Work<Arena> {
  const { graph, costs, eligible, keep, budget, target } = instance;
  const pool = poolAround(instance, promising);
  const inKernel = new Uint8Array(graph.vertexCount);
  for (const vertex of pool) inKernel[vertex] = 1;
  for (const vertex of keep) inKernel[vertex] = 1;
  yield;
  const depth = graph.edgeCount <= SMALL_GRAPH.edges ? SMALL_GRAPH.depth : DEPTH;
  const kernel = yield* buildKernel(instance, inKernel, depth);
  return {
    kernel,
    pool,
    promising: promising.length > 0 ? Int32Array.from(promising) : pool,
    costs,
    eligible,
    keep,
    budget,
    target,
  };
}

/** Every eligible vertex, or on a very large graph those nearest to the promising ones. */
function poolAround({ graph, eligible }: Instance, promising: readonly Vertex[]): Int32Array {
  const pool = sharedInt32Array(graph.vertexCount);
  const taken = new Uint8Array(graph.vertexCount);
  let size = 0;
  let degrees = 0;
  function take(vertex: Vertex): void {
    if (taken[vertex] || !eligible[vertex]) return;
    taken[vertex] = 1;
    pool[size++] = vertex;
    degrees += degreeOf(graph, vertex);
  }
  promising.forEach(take);
  if (2 * graph.edgeCount > MOST_POOL_DEGREE) {
    for (let i = 0; i < size && degrees < MOST_POOL_DEGREE; i++)
      neighborsOf(graph, pool[i]).forEach(take);
  }
  for (let v = 0; v < graph.vertexCount && degrees < MOST_POOL_DEGREE; v++) take(v);
  return pool.subarray(0, size);
}
