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

/** A level for each vertex, of which the highest stands for any from there on. At a byte each, millions fit the CPU's cache. */
export type RoughLevels = Uint8ClampedArray;
export const HIGHEST_ROUGH = 255;

export interface Peel {
  readonly coreness: Int32Array;
  /** All vertices but the anchors, as they were removed: ascending by coreness, then by layer. */
  readonly order: Int32Array;
  /** Where each layer ends in `order`. */
  readonly layerEnds: readonly number[];
}

/** Each graph's last peel without anchors, which the import and every run would repeat. A graph never changes. */
const plainPeels = new WeakMap<Graph, Omit<Peel, 'layerEnds'> & { floor: number }>();

export function peel(graph: Graph, anchors: Iterable<Vertex> = []): Peel {
  return finish(peeling(graph, anchors));
}

/** Without anchors. It is shared, so copy what is to be changed. */
export function* plainPeel(graph: Graph, floor = 0): Work<Omit<Peel, 'layerEnds'>> {
  const last = plainPeels.get(graph);
  const { coreness, order } = last?.floor === floor ? last : yield* peeling(graph, [], floor);
  plainPeels.set(graph, { coreness, order, floor });
  return { coreness, order };
}

/** A peel that can be paused, since it takes seconds on the largest graphs. */
export function* peeling(graph: Graph, anchors: Iterable<Vertex> = [], floor = 0): Work<Peel> {
  const peeler = new Peeler(graph, anchors, floor);
  while (peeler.remove()) yield;
  return peeler.result();
}

/** The most that one byte counts. */
const AT_HAND = 255;
/** So many vertices' rows are fetched together, since the wait for one is most of its removal. */
const ROWS_AT_ONCE = 64;

/**
 * A vertex is doomed once it has no neighbor to spare beyond k. That count is split into a byte at hand
 * and a reserve, so that the array which every edge touches fits the CPU's cache for millions of vertices.
 */
class Peeler {
  private readonly atHand: Uint8Array;
  /** Once a vertex is doomed, the complement of its coreness. */
  private readonly reserve: Int32Array;
  /** The vertices that are sure to go at this k or have gone. The first `goneCount` have gone. */
  private readonly order: Int32Array;
  private doomedCount = 0;
  private goneCount = 0;
  private k: number;
  private readonly layerEnds: number[] = [];
  private layerEnd = 0;
  /** The vertices that were not doomed when this k began. */
  private waiting: Int32Array;
  private readonly rowStarts = new Int32Array(ROWS_AT_ONCE);
  private readonly rowEnds = new Int32Array(ROWS_AT_ONCE);
  /** Only keeps the compiler from dropping the loads that fetch the rows. */
  fetched = 0;

  constructor(
    private readonly graph: Graph,
    anchors: Iterable<Vertex>,
    floor: number,
  ) {
    const { vertexCount } = graph;
    this.k = floor - 1;
    this.atHand = new Uint8Array(vertexCount);
    this.reserve = new Int32Array(vertexCount);
    this.order = new Int32Array(vertexCount);
    this.waiting = new Int32Array(vertexCount);
    this.countSpares();
    for (const anchor of anchors) this.reserve[anchor] = ~ANCHORED;
  }

  /** Removes vertices until it is time to yield. False once none is left. */
  remove(): boolean {
    for (let effortLeft = EFFORT_PER_YIELD; effortLeft > 0;) {
      if (this.goneCount < this.layerEnd) effortLeft -= this.removeFromLayer();
      else if (this.layerEnd < this.doomedCount)
        this.layerEnds.push((this.layerEnd = this.doomedCount));
      else if (this.waiting.length > 0) effortLeft -= this.beginShell();
      else return false;
    }
    return true;
  }

  result(): Peel {
    const { reserve: coreness, order, doomedCount, layerEnds } = this;
    for (let v = 0; v < coreness.length; v++) coreness[v] = ~coreness[v];
    return { coreness, order: order.subarray(0, doomedCount), layerEnds };
  }

  private countSpares(): void {
    const { graph, atHand, reserve, waiting, k } = this;
    for (let v = 0; v < waiting.length; v++) {
      const spare = Math.max(1, mostCorenessOf(graph, v) - k);
      atHand[v] = Math.min(spare, AT_HAND);
      reserve[v] = spare - atHand[v];
      waiting[v] = v;
    }
  }

  /** A higher k leaves everyone with one less to spare. Returns its effort. */
  private beginShell(): number {
    const { atHand, reserve, waiting } = this;
    let kept = 0;
    this.k++;
    for (let i = 0; i < waiting.length; i++) {
      const v = waiting[i];
      if (reserve[v] < 0) continue;
      waiting[kept++] = v;
      if (--atHand[v] === 0) this.runOut(v);
    }
    this.waiting = waiting.subarray(0, kept);
    return waiting.length;
  }

  /** Returns its effort. */
  private removeFromLayer(): number {
    const { atHand, order, rowStarts, rowEnds, goneCount } = this;
    const { offsets, neighbors } = this.graph;
    const count = Math.min(ROWS_AT_ONCE, this.layerEnd - goneCount);
    let effort = count;
    let fetched = 0;
    for (let i = 0; i < count; i++) {
      rowStarts[i] = offsets[order[goneCount + i]];
      rowEnds[i] = offsets[order[goneCount + i] + 1];
    }
    for (let i = 0; i < count; i++)
      if (rowStarts[i] < rowEnds[i]) fetched ^= neighbors[rowStarts[i]] ^ neighbors[rowEnds[i] - 1];
    for (let i = 0; i < count; i++) {
      for (let e = rowStarts[i], end = rowEnds[i]; e < end; e++)
        if (--atHand[neighbors[e]] === 0) this.runOut(neighbors[e]);
      effort += rowEnds[i] - rowStarts[i];
    }
    this.fetched = fetched & 1;
    this.goneCount += count;
    return effort;
  }

  /** The byte of one who is doomed or anchored goes round, and means nothing. */
  private runOut(vertex: Vertex): void {
    const left = this.reserve[vertex];
    if (left > 0) {
      this.atHand[vertex] = Math.min(left, AT_HAND);
      this.reserve[vertex] = Math.max(0, left - AT_HAND);
    } else if (left === 0) {
      this.reserve[vertex] = ~this.k;
      this.order[this.doomedCount++] = vertex;
    }
  }
}

export function highestOf(coreness: Int32Array): number {
  let highest = 0;
  for (let v = 0; v < coreness.length; v++) highest = Math.max(highest, coreness[v]);
  return highest;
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
