/**
 * The paper's upper bound (section 5.4), on the peel order instead of layers. A follower lies on an
 * upstair path from the anchor, so the paths' values bound the gain; so does all the value that is
 * peeled later in the shell. It is tighter than the paper's in one way: a path must begin at a tight
 * vertex, one that lacks a single supporter.
 */
import { EFFORT_PER_YIELD, type Work } from '../basics/work';
import { TIGHT } from '../cores/explorer';
import type { Selection } from '../cores/selection';

/** For each vertex, a gain that anchoring it cannot exceed. Who asks in every round lends the arrays. */
export function* reachBounds(
  selection: Selection,
  bounds: Float64Array = new Float64Array(selection.problem.graph.vertexCount),
  reach: Float64Array = new Float64Array(2 * bounds.length),
): Work<Float64Array> {
  const { graph, coreness, margin, order } = selection.cores;
  const { vertexCount, offsets, neighbors } = graph;
  // Side by side for each vertex: the value on the paths from it while its shell is in hand, and the
  // same for good if it is tight. Going backwards, one that is peeled earlier still has 0 in both.
  reach.fill(0);
  bounds.fill(0);
  const from = { vertex: order.before(order.origin), restOfShell: 0 };

  function leaveShell(marker: number): void {
    for (let v = order.after(marker); v < vertexCount; v = order.after(v)) reach[2 * v] = 0;
  }

  function goBack(): void {
    let { vertex: v, restOfShell } = from;
    for (let effort = 0; v !== order.origin && effort < EFFORT_PER_YIELD; v = order.before(v)) {
      if (v >= vertexCount) {
        if (restOfShell > 0) leaveShell(v);
        restOfShell = 0;
      } else if (coreness[v] <= selection.topShell) {
        let onPaths = 0;
        let bound = selection.ownGain(v);
        for (let e = offsets[v], end = offsets[v + 1]; e < end; e++) {
          onPaths += reach[2 * neighbors[e]];
          bound += reach[2 * neighbors[e] + 1];
        }
        bounds[v] = bound;
        const value = selection.valueLeft(v);
        reach[2 * v] = value + (onPaths < restOfShell ? onPaths : restOfShell);
        if (margin[v] === TIGHT) reach[2 * v + 1] = reach[2 * v];
        restOfShell += value;
        effort += 1 + offsets[v + 1] - offsets[v];
      }
    }
    Object.assign(from, { vertex: v, restOfShell });
  }

  for (goBack(); from.vertex !== order.origin; goBack()) yield;
  return bounds;
}
