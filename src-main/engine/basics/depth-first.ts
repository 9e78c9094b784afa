import type { Graph, Vertex } from '../../../src-shared/graph';

/** Every vertex, in an order in which those who stand near one another are few ties apart. */
export function depthFirst({ vertexCount, offsets, neighbors }: Graph): Int32Array {
  const order = new Int32Array(vertexCount);
  const isListed = new Uint8Array(vertexCount);
  const path = new Int32Array(vertexCount);
  const next = offsets.slice(0, vertexCount);
  let [count, depth] = [0, 0];
  function visit(vertex: Vertex): void {
    if (isListed[vertex]) return;
    isListed[vertex] = 1;
    order[count++] = path[depth++] = vertex;
  }
  for (let root = 0; root < vertexCount; root++) {
    for (visit(root); depth > 0;) {
      const vertex = path[depth - 1];
      if (next[vertex] === offsets[vertex + 1]) depth--;
      else visit(neighbors[next[vertex]++]);
    }
  }
  return order;
}
