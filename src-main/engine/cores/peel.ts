/**
 * Core decomposition with anchors, in O(m): for k = 0, 1, 2, … remove every vertex that has at most
 * k neighbors left, batch after batch. A vertex's coreness is the k at which it goes, and its layer
 * is the number of its batch (section 5.1 of the paper). Anchors never go, and one who leaves
 * goes first of all.
 *
 * With a **floor**, k starts there, and so any lower coreness is given as the floor.
 */
import { mostCorenessOf, type Graph, type Vertex } from '../../../src-shared/graph';
import { EFFORT_PER_YIELD, finish, type Work } from '../basics/work';

/** The coreness of an anchor: above that of every other vertex. */
export const ANCHORED = 0x3fffffff;

export interface Peel {
  readonly coreness: Int32Array;
  /** From 1 within each coreness; 0 for anchors. */
  readonly layer: Int32Array;
  /** All vertices but the anchors, as they were removed: ascending by coreness, then by layer. */
  readonly order: Int32Array;
}

/** Each graph's last peel without anchors, which the import and every run would repeat. A graph never changes. */
const plainPeels = new WeakMap<Graph, Omit<Peel, 'layer'> & { floor: number }>();

export function peel(graph: Graph, anchors: Iterable<Vertex> = []): Peel {
  return finish(peeling(graph, anchors));
}

/** Without anchors. It is shared, so copy what is to be changed. */
export function* plainPeel(graph: Graph, floor = 0): Work<Omit<Peel, 'layer'>> {
  const last = plainPeels.get(graph);
  const { coreness, order } = last?.floor === floor ? last : yield* peeling(graph, [], floor);
  plainPeels.set(graph, { coreness, order, floor });
  return { coreness, order };
}

/** A peel that can be paused, since it takes seconds on the largest graphs. */
export function* peeling(graph: Graph, anchors: Iterable<Vertex> = [], floor = 0): Work<Peel> {
  const peeler = new Peeler(graph, anchors, floor);
  while (peeler.remove()) yield;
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
  private k: number;
  private batch = 0;
  private batchEnd = 0;
  /** The vertices that had more than k neighbors when this k began. */
  private waiting: Int32Array;

  constructor(
    private readonly graph: Graph,
    anchors: Iterable<Vertex>,
    floor: number,
  ) {
    this.k = floor - 1;
    this.coreness = degreesFrom(floor, graph);
    for (const anchor of anchors) this.coreness[anchor] = ANCHORED;
    this.layer = new Int32Array(graph.vertexCount);
    this.order = new Int32Array(graph.vertexCount);
    this.waiting = freeVertices(this.coreness);
  }

  /** Removes vertices until it is time to yield. False once none is left. */
  remove(): boolean {
    for (let effortLeft = EFFORT_PER_YIELD; effortLeft > 0;) {
      if (this.goneCount < this.batchEnd) effortLeft = this.removeFromBatch(effortLeft);
      else if (this.batchEnd < this.doomedCount) this.beginBatch();
      else if (this.waiting.length > 0) effortLeft -= this.beginShell();
      else return false;
    }
    return true;
  }

  /** Returns its effort. */
  private beginShell(): number {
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
    return waiting.length;
  }

  private beginBatch(): void {
    this.batch++;
    this.batchEnd = this.doomedCount;
  }

  /** Returns the effort that is left. */
  private removeFromBatch(effortLeft: number): number {
    const { coreness, layer, order, k, batch, batchEnd } = this;
    const { offsets, neighbors } = this.graph;
    let { doomedCount, goneCount } = this;
    while (goneCount < batchEnd && effortLeft > 0) {
      const v = order[goneCount++];
      effortLeft -= 1 + offsets[v + 1] - offsets[v];
      layer[v] = batch;
      for (let e = offsets[v], end = offsets[v + 1]; e < end; e++) {
        const u = neighbors[e];
        const left = coreness[u];
        // Without a branch that the CPU cannot predict, so that it fetches many neighbors at once.
        coreness[u] = left - (+(left > k) & +(left !== ANCHORED));
        if (left === k + 1) order[doomedCount++] = u;
      }
    }
    this.goneCount = goneCount;
    this.doomedCount = doomedCount;
    return effortLeft;
  }
}

export function highestOf(coreness: Int32Array): number {
  let highest = 0;
  for (let v = 0; v < coreness.length; v++) highest = Math.max(highest, coreness[v]);
  return highest;
}

function degreesFrom(floor: number, graph: Graph): Int32Array {
  const { vertexCount } = graph;
  const degree = new Int32Array(vertexCount);
  for (let v = 0; v < vertexCount; v++) degree[v] = Math.max(floor, mostCorenessOf(graph, v));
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
  graph: Graph,
  coreness: Int32Array,
  vertex: Vertex,
  limit = Infinity,
): number {
  const { offsets, neighbors } = graph;
  let low = 0;
  let high = Math.min(limit, mostCorenessOf(graph, vertex));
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
