/**
 * Bounds on an anchor's gain (the paper's section 5.4). Each follower lies on an upstair path from the
 * anchor: one that climbs with every edge and, after its first, stays within a shell (Lemma 2). Both
 * bounds count the anchor itself.
 */
import type { Work } from '../basics/work';
import { shellComponents, VERTICES_PER_YIELD, type Layers } from './layers';

/** The upstair paths from each vertex that stay in its own shell: UB_i. The count can overflow to infinity. */
export function* countUpstairPaths({ graph, coreness, order, height }: Layers): Work<Float64Array> {
  const { vertexCount, offsets, neighbors } = graph;
  const inShell = new Float64Array(vertexCount).fill(1);
  for (let i = order.length - 1; i >= 0; i--) {
    const vertex = order[i];
    for (let e = offsets[vertex], end = offsets[vertex + 1]; e < end; e++) {
      const neighbor = neighbors[e];
      if (height[neighbor] <= height[vertex]) continue;
      if (coreness[neighbor] === coreness[vertex]) inShell[vertex] += inShell[neighbor];
    }
    if (i % VERTICES_PER_YIELD === 0) yield;
  }
  return inShell;
}

/** The paper's UB: the paths into each shell component, capped by its vertices of greater height. */
export function* shellBounds(layers: Layers): Work<Float64Array> {
  const { graph, order, height } = layers;
  const { vertexCount, offsets, neighbors } = graph;
  const { partOf, sizes } = yield* shellComponents(layers);
  const bounds = new Float64Array(vertexCount);
  /** Each vertex's bound within its own component. */
  const inOwn = new Int32Array(vertexCount);
  /** Per component: its vertices above the current one, and how many of them that one has claimed. */
  const above = new Int32Array(sizes.length);
  const claimed = new Int32Array(sizes.length);

  for (let i = order.length - 1, counted = order.length; i >= 0; i--) {
    const vertex = order[i];
    while (height[order[counted - 1]] > height[vertex]) above[partOf[order[--counted]]]++;
    const touched: number[] = [];
    for (let e = offsets[vertex], end = offsets[vertex + 1]; e < end; e++) {
      const neighbor = neighbors[e];
      if (height[neighbor] <= height[vertex]) continue;
      const part = partOf[neighbor];
      if (claimed[part] === 0) touched.push(part);
      claimed[part] = Math.min(above[part], claimed[part] + inOwn[neighbor]);
    }
    inOwn[vertex] = 1 + claimed[partOf[vertex]];
    bounds[vertex] = 1;
    for (const part of touched) {
      bounds[vertex] += claimed[part];
      claimed[part] = 0;
    }
    if (i % VERTICES_PER_YIELD === 0) yield;
  }
  return bounds;
}
