import type { Graph, Vertex } from '../../../src-shared/graph';
import type { Work } from '../basics/work';
import { peeling } from '../cores/peel';

/** A pass over the graph yields after this many vertices. */
export const VERTICES_PER_YIELD = 2048;

/** A peel in the terms of the paper's section 5.1. */
export interface Layers {
  readonly graph: Graph;
  readonly coreness: Int32Array;
  /** All vertices but the anchors, by ascending height. */
  readonly order: Int32Array;
  /**
   * The coreness-layer pair as one number, from 1. A vertex's successive neighbors are those of
   * greater height. Anchors have 0, because they follow no one.
   */
  readonly height: Int32Array;
}

export function* layersOf(graph: Graph, anchors: Iterable<Vertex> = [], floor = 0): Work<Layers> {
  const { coreness, order, layerEnds } = yield* peeling(graph, anchors, floor);
  const height = new Int32Array(graph.vertexCount);
  for (let at = 0, layer = 0; at < order.length; at++) {
    if (at === layerEnds[layer]) layer++;
    height[order[at]] = layer + 1;
  }
  return { graph, coreness, order, height };
}

export const NO_PART = -1;

/** The vertices that are not anchors, divided into numbered parts of one coreness each. */
export interface Partition {
  /** `NO_PART` for anchors. */
  readonly partOf: Int32Array;
  readonly sizes: readonly number[];
}

/** Shell components (the paper's Algorithm 1): the connected parts of each k-shell. */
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
