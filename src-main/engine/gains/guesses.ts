/** Gains at a glance, for where there is no time to explore. */
import type { Vertex } from '../../../src-shared/graph';
import { inRanges, type Work } from '../basics/work';
import { TIGHT } from '../cores/explorer';
import type { Selection } from '../cores/selection';

/** By vertex; 0 for one who is not eligible. */
export function* guessedGains(selection: Selection): Work<Float64Array> {
  const { graph, eligible } = selection.problem;
  const guesses = new Float64Array(graph.vertexCount);
  yield* inRanges(graph.offsets, (start, end) => {
    for (let v = start; v < end; v++) if (eligible[v]) guesses[v] = guessAt(selection, v);
  });
  return guesses;
}

/** The candidate's own value, and that of the neighbors who lack just its support. */
export function guessAt(selection: Selection, candidate: Vertex): number {
  const { graph, margin, order } = selection.cores;
  const { offsets, neighbors } = graph;
  let guess = selection.ownGain(candidate);
  for (let e = offsets[candidate], end = offsets[candidate + 1]; e < end; e++) {
    const neighbor = neighbors[e];
    if (margin[neighbor] === TIGHT && order.rank[neighbor] > order.rank[candidate])
      guess += selection.valueLeft(neighbor);
  }
  return guess;
}
