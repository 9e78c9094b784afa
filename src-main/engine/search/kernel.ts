/**
 * The small part of a graph that matters when anchors come from a given pool.
 *
 * Whether a vertex is in the (k + 1)-core does not depend on any other core, so each pair of a vertex
 * and a level k is a node of its own, which stays if it has enough support. Nodes that stay without
 * anchors, and nodes that go even with the whole pool anchored, are left out. A vertex's node at its
 * own coreness carries its value; those above only lend support.
 */
import type { Vertex } from '../../../src-shared/graph';
import type { Node } from '../explorer';
import { levelHeldByNeighbors, peel } from '../peel';
import type { Instance } from '../problem';
import { AdjacencyBuilder, type Adjacency } from './adjacency';

/** An index into a kernel's pool. */
export type Candidate = number;

export interface Kernel {
  readonly pool: readonly Vertex[];
  /** The support that a node needs from anchors and peers. */
  readonly need: Int32Array;
  readonly value: Float64Array;
  readonly peers: Adjacency;
  /** The nodes that each candidate supports, and the reverse. */
  readonly arcs: Adjacency;
  readonly supporters: Adjacency;
  /** The support along each arc: 1 to a neighbor, all that it needs to the anchor itself. */
  readonly strength: Int32Array;
}

/**
 * Follows a vertex through at most `depth` rises. With an infinite depth the kernel's gains are
 * exact; with less they are never too high.
 */
export function buildKernel(instance: Instance, pool: readonly Vertex[], depth: number): Kernel {
  const { graph, coreness, values } = instance;
  const { vertexCount, offsets, neighbors } = graph;
  const ceiling = ceilings(instance, pool, depth);
  // The node of vertex v at level k is `nodeBase[v] + k`.
  const nodeBase = new Int32Array(vertexCount);
  let nodeCount = 0;
  for (let v = 0; v < vertexCount; v++) {
    nodeBase[v] = nodeCount - coreness[v];
    nodeCount += ceiling[v] - coreness[v];
  }

  const need = new Int32Array(nodeCount);
  const value = new Float64Array(nodeCount);
  const peers = new AdjacencyBuilder(nodeCount);
  for (let v = 0; v < vertexCount; v++) {
    for (let level = coreness[v]; level < ceiling[v]; level++) {
      const node: Node = nodeBase[v] + level;
      let held = 0;
      for (let e = offsets[v], end = offsets[v + 1]; e < end; e++) {
        const neighbor = neighbors[e];
        if (coreness[neighbor] > level) held++;
        else if (ceiling[neighbor] > level) peers.add(nodeBase[neighbor] + level);
      }
      peers.endRow();
      need[node] = level + 1 - held;
      if (level === coreness[v]) value[node] = values[v];
    }
  }

  const arcs = new AdjacencyBuilder(pool.length);
  const strength: number[] = [];
  for (const anchor of pool) {
    for (let level = coreness[anchor]; level < ceiling[anchor]; level++) {
      arcs.add(nodeBase[anchor] + level);
      strength.push(need[nodeBase[anchor] + level]);
    }
    for (let e = offsets[anchor]; e < offsets[anchor + 1]; e++) {
      const neighbor = neighbors[e];
      // Below its ceiling the anchor gives support through its own nodes.
      for (let level = Math.max(coreness[neighbor], ceiling[anchor]); level < ceiling[neighbor]; level++) {
        arcs.add(nodeBase[neighbor] + level);
        strength.push(1);
      }
    }
    arcs.endRow();
  }
  const arcRows = arcs.build();
  return { pool, need, value, peers: peers.build(), arcs: arcRows, supporters: arcRows.reversed(nodeCount), strength: Int32Array.from(strength) };
}

/** One past the highest level at which each vertex gets a node. */
function ceilings({ graph, coreness }: Instance, pool: readonly Vertex[], depth: number): Int32Array {
  const lifted = peel(graph, pool).coreness;
  const heldAt = pool.map((vertex) => levelHeldByNeighbors(graph, lifted, vertex));
  pool.forEach((vertex, i) => (lifted[vertex] = Math.max(heldAt[i], coreness[vertex] + 1)));
  // No node above the highest shell has a value, or supports one that has.
  const top = coreness.reduce((a, b) => Math.max(a, b), 0) + 1;
  return lifted.map((level, v) => Math.min(level, coreness[v] + depth, top));
}
