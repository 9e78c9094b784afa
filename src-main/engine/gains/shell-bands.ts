import type { AnchoredCores } from '../cores/anchored-cores';
import { ANCHORED } from '../cores/peel';

/** A run of neighboring shells. There are few enough for a set of them to be one integer. */
export type Band = number;
export const BAND_COUNT = 32;

/** Maps each coreness, up to the highest there is, to a band. The bands get like shares of the edges. */
export function bandsOfShells({ graph, coreness, margin }: AnchoredCores): Uint8Array {
  const { vertexCount, offsets } = graph;
  const edgesInto: number[] = [0];
  for (let v = 0; v < vertexCount; v++) {
    const level = coreness[v];
    if (level === ANCHORED) continue;
    while (edgesInto.length <= level) edgesInto.push(0);
    edgesInto[level] += offsets[v + 1] - offsets[v] - (margin[v] + level + 1);
  }

  // Joins the lightest pair of neighbors until few enough bands are left.
  const bands = edgesInto.map((edges, firstLevel) => ({ edges, firstLevel }));
  while (bands.length > BAND_COUNT) {
    const pair = (i: number): number => bands[i].edges + bands[i + 1].edges;
    let lightest = 0;
    for (let i = 1; i + 1 < bands.length; i++) if (pair(i) < pair(lightest)) lightest = i;
    bands[lightest].edges = pair(lightest);
    bands.splice(lightest + 1, 1);
  }
  const bandOfShell = new Uint8Array(edgesInto.length);
  bands.forEach(({ firstLevel }, band) => bandOfShell.fill(band, firstLevel));
  return bandOfShell;
}

export function lowestBand(bands: number): Band {
  return 31 - Math.clz32(bands & -bands);
}
