/**
 * The paper's upper bound (section 5.4), on the peel order instead of layers. A follower lies on an
 * upstair path from the anchor, so the paths' values bound the gain; so does all the value that is
 * peeled later in the shell. It is tighter than the paper's in one way: a path must begin at a tight
 * vertex, one that lacks a single supporter.
 */
import { TIGHT } from '../cores/explorer';
import type { Selection } from '../cores/selection';

/** For each vertex, a gain that anchoring it cannot exceed. */
export function reachBounds(selection: Selection): Float64Array {
  const { graph, margin, peerStart, peerEnd, peers, order } = selection.cores;
  const { vertexCount, offsets, neighbors } = graph;
  // Going backwards, a vertex that is peeled earlier still has 0 in both.
  const reach = new Float64Array(vertexCount);
  const reachIfTight = new Float64Array(vertexCount);
  const bounds = new Float64Array(vertexCount);
  let restOfShell = 0;
  for (let v = order.before(order.origin); v !== order.origin; v = order.before(v)) {
    if (v >= vertexCount) {
      restOfShell = 0;
      continue;
    }
    let bound = selection.ownGain(v);
    for (let e = offsets[v], end = offsets[v + 1]; e < end; e++)
      bound += reachIfTight[neighbors[e]];
    bounds[v] = bound;

    let onPaths = 0;
    for (let e = peerStart[v], end = peerEnd[v]; e < end; e++) onPaths += reach[peers[e]];
    const value = selection.valueLeft(v);
    reach[v] = value + Math.min(onPaths, restOfShell);
    if (margin[v] === TIGHT) reachIfTight[v] = reach[v];
    restOfShell += value;
  }
  return bounds;
}
