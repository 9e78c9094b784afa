/**
 * Core decomposition with anchors, in O(m): for k = 0, 1, 2, … remove every vertex that has at most
 * k neighbors left, batch after batch. A vertex's coreness is the k at which it goes, and its layer
 * is the number of its batch (section 5.1 of the paper). Anchors never go.
 */
import type { Graph, Vertex } from '../../src-shared/graph';

/** The coreness of an anchor: above that of every other vertex. */
export const ANCHORED = 0x3fffffff;

export interface Peel {
  readonly coreness: Int32Array;
  /** From 1 within each coreness; 0 for anchors. */
  readonly layer: Int32Array;
  /** All vertices but the anchors, as they were removed: ascending by coreness, then by layer. */
  readonly order: Int32Array;
}

export function peel(graph: Graph, anchors: Iterable<Vertex> = []): Peel {
  const { vertexCount, offsets, neighbors } = graph;
  // Holds the neighbors left until it has come down to the vertex's coreness, and then stays.
  const coreness = new Int32Array(vertexCount);
  const layer = new Int32Array(vertexCount);
  const order = new Int32Array(vertexCount);
  const waiting = new Int32Array(vertexCount);

  for (let v = 0; v < vertexCount; v++) coreness[v] = offsets[v + 1] - offsets[v];
  for (const anchor of anchors) coreness[anchor] = -1;
  let waitingCount = 0;
  for (let v = 0; v < vertexCount; v++) if (coreness[v] >= 0) waiting[waitingCount++] = v;

  let head = 0;
  let tail = 0;
  for (let k = 0; waitingCount > 0; k++) {
    let kept = 0;
    for (let i = 0; i < waitingCount; i++) {
      const v = waiting[i];
      if (coreness[v] > k) waiting[kept++] = v;
      else if (coreness[v] === k) order[tail++] = v;
    }
    waitingCount = kept;
    for (let batch = 1; head < tail; batch++) {
      for (const batchEnd = tail; head < batchEnd; head++) {
        const v = order[head];
        layer[v] = batch;
        for (let e = offsets[v], end = offsets[v + 1]; e < end; e++) {
          const u = neighbors[e];
          if (coreness[u] > k && --coreness[u] === k) order[tail++] = u;
        }
      }
    }
  }

  for (let v = 0; v < vertexCount; v++) if (coreness[v] < 0) coreness[v] = ANCHORED;
  return { coreness, layer, order: order.subarray(0, tail) };
}

/**
 * The largest k, up to `limit`, such that k neighbors are in the k-core: the coreness of an anchor if
 * it is freed.
 */
export function levelHeldByNeighbors(
  { offsets, neighbors }: Graph,
  coreness: Int32Array,
  vertex: Vertex,
  limit = Infinity,
): number {
  let low = 0;
  let high = Math.min(limit, offsets[vertex + 1] - offsets[vertex]);
  // The highest level is tried first, because it usually holds.
  for (let level = high; low < high; level = (low + high + 1) >> 1) {
    let held = 0;
    for (let e = offsets[vertex], end = offsets[vertex + 1]; e < end && held < level; e++) {
      held += +(coreness[neighbors[e]] >= level);
    }
    if (held >= level) low = level;
    else high = level - 1;
  }
  return low;
}
