/**
 * The part of a graph that matters when anchors come from given candidates, in shared memory.
 *
 * Whether a vertex is in the (k + 1)-core does not depend on any other core, so each pair of a vertex
 * and a level k is a node of its own, which stays if it has enough support. Nodes that stay without
 * anchors, and nodes that go even with every candidate anchored, are left out. A vertex's node at its
 * own coreness carries its value; those above only lend support.
 *
 * `AnchoredCores` follows every vertex to any level, and takes ten times as long over a move.
 */
import { sharedFloat64Array, sharedInt32Array, type Vertex } from '../../../src-shared/graph';
import { AdjacencyBuilder, reversed, type Adjacency } from '../basics/adjacency';
import type { Work } from '../basics/work';
import type { Node } from '../cores/explorer';
import { levelHeldByNeighbors, peeling } from '../cores/peel';
import type { ScaledProblem } from '../problem/problem';

export interface Kernel {
  /** The support that a node needs from anchors and peers. */
  readonly need: Int32Array;
  readonly value: Float64Array;
  readonly peers: Adjacency;
  /** The nodes that each vertex supports as an anchor: none if it is no candidate. */
  readonly arcs: Adjacency;
  /** The reverse of `arcs`. */
  readonly supporters: Adjacency;
  /** An anchor's first arcs lead to its own nodes, and give them all that they need. */
  readonly ownNodes: Int32Array;
}

/** The node of vertex v at level k is `base[v] + k`, for k from its coreness up to `ceiling[v]`. */
interface Numbering {
  readonly ceiling: Int32Array;
  readonly base: Int32Array;
  readonly nodeCount: number;
}

const VERTICES_PER_YIELD = 4096;

/**
 * Follows a vertex through at most `depth` rises. With an infinite depth the kernel's gains are
 * exact; with less they are never too high. `isCandidate` has a 1 for each vertex that may be an anchor.
 */
export function* buildKernel(
  problem: ScaledProblem,
  isCandidate: Uint8Array,
  depth: number,
): Work<Kernel> {
  const { vertexCount } = problem.graph;
  const numbering = numberNodes(problem, yield* ceilings(problem, isCandidate, depth));
  const { ceiling, base, nodeCount } = numbering;
  const need = sharedInt32Array(nodeCount);
  const value = sharedFloat64Array(nodeCount);
  const ownNodes = sharedInt32Array(vertexCount);
  const peers = new AdjacencyBuilder(nodeCount);
  const arcs = new AdjacencyBuilder(vertexCount);
  for (let v = 0; v < vertexCount; v++) {
    const coreness = problem.coreness[v];
    ownNodes[v] = ceiling[v] - coreness;
    if (ownNodes[v] > 0) value[base[v] + coreness] = problem.values[v];
    addPeers(problem, numbering, v, peers, need);
    if (isCandidate[v]) addArcs(problem, numbering, v, arcs);
    arcs.endRow();
    if (v % VERTICES_PER_YIELD === 0) yield;
  }
  const rows = { peers: peers.build(), arcs: arcs.build() };
  yield;
  return { need, value, ownNodes, ...rows, supporters: reversed(rows.arcs, nodeCount) };
}

/** One past the highest level at which each vertex gets a node. */
function* ceilings(
  { graph, coreness }: ScaledProblem,
  isCandidate: Uint8Array,
  depth: number,
): Work<Int32Array> {
  const anchors: Vertex[] = [];
  isCandidate.forEach((may, v) => may && anchors.push(v));
  const lifted = (yield* peeling(graph, anchors)).coreness;
  const ceiling = new Int32Array(graph.vertexCount);
  // No node above the highest shell has a value, or supports one that has.
  const top = coreness.reduce((a, b) => Math.max(a, b), 0) + 1;
  for (let v = 0; v < graph.vertexCount; v++) {
    const highest = Math.min(coreness[v] + depth, top);
    ceiling[v] = isCandidate[v]
      ? Math.max(coreness[v] + 1, levelHeldByNeighbors(graph, lifted, v, highest))
      : Math.min(lifted[v], highest);
    if (v % VERTICES_PER_YIELD === 0) yield;
  }
  return ceiling;
}

function numberNodes({ coreness }: ScaledProblem, ceiling: Int32Array): Numbering {
  const base = new Int32Array(ceiling.length);
  let nodeCount = 0;
  for (let v = 0; v < ceiling.length; v++) {
    base[v] = nodeCount - coreness[v];
    nodeCount += ceiling[v] - coreness[v];
  }
  return { ceiling, base, nodeCount };
}

function addPeers(
  { graph: { offsets, neighbors }, coreness }: ScaledProblem,
  { ceiling, base }: Numbering,
  vertex: Vertex,
  peers: AdjacencyBuilder,
  need: Int32Array,
): void {
  for (let level = coreness[vertex]; level < ceiling[vertex]; level++) {
    const node: Node = base[vertex] + level;
    let held = 0;
    for (let e = offsets[vertex], end = offsets[vertex + 1]; e < end; e++) {
      const neighbor = neighbors[e];
      if (coreness[neighbor] > level) held++;
      else if (ceiling[neighbor] > level) peers.add(base[neighbor] + level);
    }
    peers.endRow();
    need[node] = level + 1 - held;
  }
}

function addArcs(
  { graph: { offsets, neighbors }, coreness }: ScaledProblem,
  { ceiling, base }: Numbering,
  anchor: Vertex,
  arcs: AdjacencyBuilder,
): void {
  for (let level = coreness[anchor]; level < ceiling[anchor]; level++)
    arcs.add(base[anchor] + level);
  for (let e = offsets[anchor], end = offsets[anchor + 1]; e < end; e++) {
    const neighbor = neighbors[e];
    // Below its ceiling the anchor gives support through its own nodes.
    const lowest = Math.max(coreness[neighbor], ceiling[anchor]);
    for (let level = lowest; level < ceiling[neighbor]; level++) arcs.add(base[neighbor] + level);
  }
}
