import type { Graph, Vertex } from '../../../src-shared/graph';
import type { Work } from '../basics/work';
import { VERTICES_PER_YIELD } from './layers';

const UNREACHED = -1;

/** A large grid has more shortest paths than a number can hold. A vertex passes on at most these. */
export const MOST_PATHS = 1e290;

/** Breadth-first search from one source after another, in the same space. */
export class ShortestPaths {
  /** From the last source. */
  readonly distance: Int32Array;
  /** How many shortest paths lead from the last source to each vertex reached. */
  readonly pathCount: Float64Array;
  private readonly queue: Int32Array;

  constructor(private readonly graph: Graph) {
    this.distance = new Int32Array(graph.vertexCount);
    this.pathCount = new Float64Array(graph.vertexCount);
    this.queue = new Int32Array(graph.vertexCount);
  }

  /** Returns the vertices reached, nearest first. Valid until the next call. */
  *from(source: Vertex): Work<Int32Array> {
    const { distance, pathCount, queue } = this;
    const { offsets, neighbors } = this.graph;
    distance.fill(UNREACHED);
    distance[source] = 0;
    pathCount[source] = 1;
    queue[0] = source;
    let tail = 1;
    for (let head = 0; head < tail; head++) {
      const vertex = queue[head];
      const further = distance[vertex] + 1;
      const paths = Math.min(pathCount[vertex], MOST_PATHS);
      for (let e = offsets[vertex], end = offsets[vertex + 1]; e < end; e++) {
        const neighbor = neighbors[e];
        if (distance[neighbor] === further) pathCount[neighbor] += paths;
        if (distance[neighbor] !== UNREACHED) continue;
        distance[neighbor] = further;
        pathCount[neighbor] = paths;
        queue[tail++] = neighbor;
      }
      if (head % VERTICES_PER_YIELD === 0) yield;
    }
    return queue.subarray(0, tail);
  }
}
