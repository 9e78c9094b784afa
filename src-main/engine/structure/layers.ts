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
  const { coreness, layer, order } = yield* peeling(graph, anchors, floor);
  let shell = -1;
  let below = 0;
  let top = 0;
  for (let i = 0; i < order.length; i++) {
    const vertex = order[i];
    if (coreness[vertex] !== shell) {
      shell = coreness[vertex];
      below = top;
    }
    top = layer[vertex] += below;
  }
  return { graph, coreness, order, height: layer };
}
