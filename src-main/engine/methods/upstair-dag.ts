/**
 * UD (the paper's section 7.1): the vertices from which upstair paths reach the most others. A reach
 * takes a search of its own, so it is measured only where the upper bound says that it might matter.
 */
import type { Vertex } from '../../../src-shared/graph';
import type { Work } from '../basics/work';
import { packNumbers } from '../problem/snapshot';
import { layersOf, VERTICES_PER_YIELD, type Layers } from '../structure/layers';
import { shellBounds } from '../structure/upstair-bounds';
import type { MethodInput, MethodRun } from './method';
import { byRanking, savedRanker, takeHighest } from './parts/by-ranking';

/** Returns a function that counts a vertex and all that lie on upstair paths from it. */
function upstairReach({ graph, coreness, height }: Layers): (start: Vertex) => Work<number> {
  const { vertexCount, offsets, neighbors } = graph;
  const queue = new Int32Array(vertexCount);
  const reached = new Uint8Array(vertexCount);
  return function* (start: Vertex): Work<number> {
    queue[0] = start;
    let tail = 1;
    for (let head = 0; head < tail; head++) {
      const vertex = queue[head];
      for (let e = offsets[vertex], end = offsets[vertex + 1]; e < end; e++) {
        const neighbor = neighbors[e];
        if (height[neighbor] <= height[vertex] || reached[neighbor]) continue;
        if (vertex !== start && coreness[neighbor] !== coreness[vertex]) continue;
        reached[neighbor] = 1;
        queue[tail++] = neighbor;
      }
      if (head % VERTICES_PER_YIELD === 0) yield;
    }
    for (let i = 0; i < tail; i++) reached[queue[i]] = 0;
    return tail;
  };
}

export function upstairDag(input: MethodInput): MethodRun {
  const { problem } = input;
  const { vertexCount } = problem.graph;
  const resumed = savedRanker(input)?.read((is) => ({ reach: is.packedNumbers(vertexCount) }));
  /** 0 until measured. */
  const reach = resumed?.reach ?? new Float64Array(vertexCount);
  return byRanking(input, {
    *rank(): Work<Vertex[]> {
      const layers = yield* layersOf(problem.graph, problem.keep);
      const bounds = (yield* shellBounds(layers)).map((bound, v) => reach[v] || bound);
      const measure = upstairReach(layers);
      return yield* takeHighest(problem, bounds, function* (vertex): Work<number> {
        return (reach[vertex] ||= yield* measure(vertex));
      });
    },
    snapshot: (): object => ({ reach: packNumbers(reach) }),
  });
}
