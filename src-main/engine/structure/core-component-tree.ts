/**
 * The nodes of the core component tree (the paper's appendix A.1): for each connected component of
 * each k-core, its vertices of coreness k. Built from the innermost core outwards with union-find.
 */
import type { Vertex } from '../../../src-shared/graph';
import type { Work } from '../basics/work';
import { ANCHORED } from '../cores/peel';
import { NO_PART, VERTICES_PER_YIELD, type Layers, type Partition } from './layers';

export function* coreComponentTree({ graph, coreness, order }: Layers): Work<Partition> {
  const { vertexCount, offsets, neighbors } = graph;
  const parent = new Int32Array(vertexCount).map((_, vertex) => vertex);
  const partOf = new Int32Array(vertexCount).fill(NO_PART);
  const nodeOfRoot = new Int32Array(vertexCount).fill(NO_PART);
  const sizes: number[] = [];

  function rootOf(member: Vertex): Vertex {
    let vertex = member;
    while (parent[vertex] !== vertex) vertex = parent[vertex] = parent[parent[vertex]];
    return vertex;
  }

  function joinCore(vertex: Vertex): void {
    let root = rootOf(vertex);
    for (let e = offsets[vertex], end = offsets[vertex + 1]; e < end; e++) {
      if (coreness[neighbors[e]] >= coreness[vertex]) root = parent[root] = rootOf(neighbors[e]);
    }
  }

  for (let v = 0; v < vertexCount; v++) if (coreness[v] === ANCHORED) joinCore(v);
  for (let end = order.length, start = end; end > 0; end = start) {
    const level = coreness[order[end - 1]];
    while (start > 0 && coreness[order[start - 1]] === level) {
      joinCore(order[--start]);
      if (start % VERTICES_PER_YIELD === 0) yield;
    }
    const firstOfLevel = sizes.length;
    for (let i = start; i < end; i++) {
      const root = rootOf(order[i]);
      if (nodeOfRoot[root] < firstOfLevel) nodeOfRoot[root] = sizes.push(0) - 1;
      partOf[order[i]] = nodeOfRoot[root];
      sizes[nodeOfRoot[root]]++;
    }
  }
  return { partOf, sizes };
}
