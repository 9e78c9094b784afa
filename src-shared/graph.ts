/** An index from 0 to `vertexCount - 1`. Vertices are numbered in id order, so ties go to the lowest. */
export type Vertex = number;

/** A simple undirected graph. Its arrays lie in shared memory, so threads read it without a copy. */
export interface Graph {
  readonly vertexCount: number;
  readonly edgeCount: number;
  /** The neighbors of `v` are `neighbors[offsets[v]]` up to, not including, `neighbors[offsets[v + 1]]`. */
  readonly offsets: Int32Array;
  /** Each edge appears at both ends. The order within one vertex's list carries no meaning. */
  readonly neighbors: Int32Array;
  /** Only in a scenario: 1 for each vertex that leaves. Its ties count only while it is an anchor. */
  readonly leavers?: Uint8Array;
}

export function degreeOf(graph: Graph, vertex: Vertex): number {
  return graph.offsets[vertex + 1] - graph.offsets[vertex];
}

/** The highest coreness that any other anchors could give it. */
export function mostCorenessOf(graph: Graph, vertex: Vertex): number {
  return graph.leavers?.[vertex] ? 0 : degreeOf(graph, vertex);
}

export function neighborsOf(graph: Graph, vertex: Vertex): Int32Array {
  return graph.neighbors.subarray(graph.offsets[vertex], graph.offsets[vertex + 1]);
}

export function sharedFloat64Array(length: number): Float64Array {
  return new Float64Array(new SharedArrayBuffer(length * Float64Array.BYTES_PER_ELEMENT));
}

export function sharedInt32Array(length: number): Int32Array {
  return new Int32Array(new SharedArrayBuffer(length * Int32Array.BYTES_PER_ELEMENT));
}

export function highestDegreeOf(graph: Graph): number {
  let highest = 0;
  for (let v = 0; v < graph.vertexCount; v++) highest = Math.max(highest, degreeOf(graph, v));
  return highest;
}
