/** SD (the paper's section 7.1): the vertices with the most neighbors that are peeled after them. */
import type { Work } from '../basics/work';
import { VERTICES_PER_YIELD, type Layers } from '../structure/layers';
import type { MethodInput, MethodRun } from './method';
import { byLayers } from './parts/by-ranking';

function* successiveDegrees({ graph, height }: Layers): Work<Int32Array> {
  const { vertexCount, offsets, neighbors } = graph;
  const degrees = new Int32Array(vertexCount);
  for (let v = 0; v < vertexCount; v++) {
    for (let e = offsets[v], end = offsets[v + 1]; e < end; e++) {
      if (height[neighbors[e]] > height[v]) degrees[v]++;
    }
    if (v % VERTICES_PER_YIELD === 0) yield;
  }
  return degrees;
}

export function successiveDegree(input: MethodInput): MethodRun {
  return byLayers(input, successiveDegrees);
}
