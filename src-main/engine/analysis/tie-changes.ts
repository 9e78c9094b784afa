import { neighborsOf, type Graph } from '../../../src-shared/graph';

/** Both are shares of the earlier graph's ties, so `tiesNew` may exceed 1. */
export interface TieChanges {
  tiesLost: number;
  tiesNew: number;
}

/** `laterOf` gives each earlier vertex's number in the later graph, or a negative one if it has gone. */
export function tieChanges(earlier: Graph, later: Graph, laterOf: Int32Array): TieChanges {
  if (earlier.edgeCount === 0) return { tiesLost: 0, tiesNew: 0 };
  const lastTiedTo = new Int32Array(later.vertexCount).fill(-1);
  let kept = 0;
  for (let vertex = 0; vertex < earlier.vertexCount; vertex++) {
    if (laterOf[vertex] < 0) continue;
    for (const neighbor of neighborsOf(later, laterOf[vertex])) lastTiedTo[neighbor] = vertex;
    for (const neighbor of neighborsOf(earlier, vertex)) {
      if (neighbor > vertex && laterOf[neighbor] >= 0 && lastTiedTo[laterOf[neighbor]] === vertex)
        kept++;
    }
  }
  return {
    tiesLost: (earlier.edgeCount - kept) / earlier.edgeCount,
    // Two earlier spellings of one member may both find the same later tie.
    tiesNew: Math.max(0, later.edgeCount - kept) / earlier.edgeCount,
  };
}
