/** Shell components (the paper's Algorithm 1): the connected parts of each k-shell. */
import type { Work } from '../basics/work';
import { VERTICES_PER_YIELD, type Layers } from './layers';

export const NO_PART = -1;

/** The vertices that are not anchors, divided into numbered parts of one coreness each. */
export interface Partition {
  /** `NO_PART` for anchors. */
  readonly partOf: Int32Array;
  readonly sizes: readonly number[];
}

export function* shellComponents({ graph, coreness, order }: Layers): Work<Partition> {
  const { vertexCount, offsets, neighbors } = graph;
  const partOf = new Int32Array(vertexCount).fill(NO_PART);
  const queue = new Int32Array(vertexCount);
  const sizes: number[] = [];
  let head = 0;
  let tail = 0;
  for (let i = 0; i < order.length; i++) {
    if (partOf[order[i]] !== NO_PART) continue;
    const first = tail;
    partOf[order[i]] = sizes.length;
    queue[tail++] = order[i];
    while (head < tail) {
      const vertex = queue[head++];
      for (let e = offsets[vertex], end = offsets[vertex + 1]; e < end; e++) {
        const neighbor = neighbors[e];
        if (coreness[neighbor] !== coreness[vertex] || partOf[neighbor] !== NO_PART) continue;
        partOf[neighbor] = sizes.length;
        queue[tail++] = neighbor;
      }
      if (head % VERTICES_PER_YIELD === 0) yield;
    }
    sizes.push(tail - first);
  }
  return { partOf, sizes };
}
