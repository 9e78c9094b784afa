/** A workspace may come from anyone. These hold the engine's assumptions against what was read. */
import { degreeOf, type Graph, type Vertex } from '../../src-shared/graph';

/** Progress is reported once in two to the power of this many neighbors. */
const REPORT_BITS = 20;

export function areOffsets(offsets: Int32Array | Uint32Array): boolean {
  for (let i = 1; i < offsets.length; i++) if (offsets[i] < offsets[i - 1]) return false;
  return offsets[0] === 0;
}

/** Every neighbor is another vertex, is listed once, and lists the edge too. */
export function isSimpleGraph(
  { vertexCount, offsets, neighbors }: Graph,
  onProgress?: (fraction: number) => void,
): boolean {
  if (!areOffsets(offsets) || offsets[vertexCount] !== neighbors.length) return false;
  const listedBy = new Int32Array(vertexCount).fill(-1);
  // Each edge adds its hash at the lower end and takes it back at the higher.
  let balance = 0;
  for (let v = 0; v < vertexCount; v++) {
    if (offsets[v] >> REPORT_BITS !== offsets[v + 1] >> REPORT_BITS)
      onProgress?.(offsets[v] / neighbors.length);
    listedBy[v] = v;
    for (let e = offsets[v], end = offsets[v + 1]; e < end; e++) {
      const u = neighbors[e];
      if (u < 0 || u >= vertexCount || listedBy[u] === v) return false;
      listedBy[u] = v;
      balance = (balance + (v < u ? edgeHash(v, u) : -edgeHash(u, v))) | 0;
    }
  }
  return balance === 0;
}

function edgeHash(low: Vertex, high: Vertex): number {
  const mixed = Math.imul(Math.imul(low, 0x9e3779b1) ^ high, 0x85ebca6b);
  return Math.imul(mixed ^ (mixed >>> 15), 0xc2b2ae35);
}

export function corenessFits(graph: Graph, coreness: Int32Array): boolean {
  return coreness.every((level, vertex) => level >= 0 && level <= degreeOf(graph, vertex));
}

export function areDistinctVertices(vertices: readonly Vertex[], vertexCount: number): boolean {
  const inRange = vertices.every((vertex) => vertex >= 0 && vertex < vertexCount);
  return inRange && new Set(vertices).size === vertices.length;
}

export function areAmounts(amounts: Float64Array): boolean {
  return amounts.every((amount) => amount >= 0 && amount < Infinity);
}

export function areNumericIds(ids: Float64Array): boolean {
  return ids.every((id, index) => Number.isSafeInteger(id) && id > (index ? ids[index - 1] : -1));
}
