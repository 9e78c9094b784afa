/**
 * Core decomposition with anchors, in O(m): for k = 0, 1, 2, … remove every vertex that has at most
 * k neighbors left, batch after batch. A vertex's coreness is the k at which it goes, and its layer
 * is the number of its batch (section 5.1 of the paper). Anchors never go.
 */
import type { Graph, Vertex } from '../../../src-shared/graph';
import { finish, type Work } from '../basics/work';

/** The coreness of an anchor: above that of every other vertex. */
export const ANCHORED = 0x3fffffff;

export interface Peel {
  readonly coreness: Int32Array;
  /** From 1 within each coreness; 0 for anchors. */
  readonly layer: Int32Array;
  /** All vertices but the anchors, as they were removed: ascending by coreness, then by layer. */
  readonly order: Int32Array;
}

const VERTICES_PER_YIELD = 32_768;

export function peel(graph: Graph, anchors: Iterable<Vertex> = []): Peel {
  return finish(peeling(graph, anchors));
}

/** A peel that can be paused, since it takes seconds on the largest graphs. */
export function* peeling(graph: Graph, anchors: Iterable<Vertex> = []): Work<Peel> {
  const peeler = new Peeler(graph, anchors);
  while (peeler.remove(VERTICES_PER_YIELD)) yield;
  const { coreness, layer, order, doomedCount } = peeler;
  return { coreness, layer, order: order.subarray(0, doomedCount) };
}

class Peeler {
  /** Holds the neighbors left until it has come down to the vertex's coreness, and then stays. */
  readonly coreness: Int32Array;
  readonly layer: Int32Array;
  /** The vertices that are sure to go at this k or have gone. The first `goneCount` have gone. */
  readonly order: Int32Array;
  doomedCount = 0;
  private goneCount = 0;
  private k = -1;
  private batch = 0;
  private batchEnd = 0;
  /** The vertices that had more than k neighbors when this k began. */
  private waiting: Int32Array;

  constructor(
    private readonly graph: Graph,
    anchors: Iterable<Vertex>,
  ) {
    this.coreness = degrees(graph);
    for (const anchor of anchors) this.coreness[anchor] = ANCHORED;
    this.layer = new Int32Array(graph.vertexCount);
    this.order = new Int32Array(graph.vertexCount);
    this.waiting = freeVertices(this.coreness);
  }

  /** Removes up to `count` vertices. False once none is left. */
  remove(count: number): boolean {
    for (const end = this.goneCount + count; this.goneCount < end;) {
      if (this.goneCount < this.batchEnd) this.removeUpTo(Math.min(end, this.batchEnd));
      else if (this.batchEnd < this.doomedCount) this.beginBatch();
      else if (this.waiting.length > 0) this.beginShell();
      else return false;
    }
    return true;
  }

  private beginShell(): void {
    const { coreness, order, waiting } = this;
    const k = ++this.k;
    let { doomedCount } = this;
    let kept = 0;
    this.batch = 0;
    for (let i = 0; i < waiting.length; i++) {
      const v = waiting[i];
      if (coreness[v] > k) waiting[kept++] = v;
      else if (coreness[v] === k) order[doomedCount++] = v;
    }
    this.doomedCount = doomedCount;
    this.waiting = waiting.subarray(0, kept);
  }

  private beginBatch(): void {
    this.batch++;
    this.batchEnd = this.doomedCount;
  }

  private removeUpTo(goneCount: number): void {
    const { coreness, layer, order, k, batch } = this;
    const { offsets, neighbors } = this.graph;
    let { doomedCount } = this;
    for (let i = this.goneCount; i < goneCount; i++) {
      const v = order[i];
      layer[v] = batch;
      for (let e = offsets[v], end = offsets[v + 1]; e < end; e++) {
        const u = neighbors[e];
        const left = coreness[u];
        if (left <= k || left === ANCHORED) continue;
        coreness[u] = left - 1;
        if (left === k + 1) order[doomedCount++] = u;
      }
    }
    this.goneCount = goneCount;
    this.doomedCount = doomedCount;
  }
}

export function highestOf(coreness: Int32Array): number {
  let highest = 0;
  for (let v = 0; v < coreness.length; v++) highest = Math.max(highest, coreness[v]);
  return highest;
}

function degrees({ vertexCount, offsets }: Graph): Int32Array {
  const degree = new Int32Array(vertexCount);
  for (let v = 0; v < vertexCount; v++) degree[v] = offsets[v + 1] - offsets[v];
  return degree;
}

function freeVertices(coreness: Int32Array): Int32Array {
  const free = new Int32Array(coreness.length);
  let count = 0;
  for (let v = 0; v < coreness.length; v++) if (coreness[v] !== ANCHORED) free[count++] = v;
  return free.subarray(0, count);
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
