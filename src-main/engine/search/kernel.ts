/**
 * The part of a graph that matters when anchors come from given candidates, in shared memory.
 *
 * Whether a vertex is in the (k + 1)-core does not depend on any other core, so each pair of a vertex
 * and a level k is a node of its own, which stays if it has enough support. Nodes that stay without
 * anchors, and nodes that go even with every candidate anchored, are left out. A vertex's node at its
 * own coreness carries its value; those above only lend support. Under a core K only the level K - 1
 * matters, so a vertex outside the K-core has one node at most, and one inside has none.
 *
 * A candidate who cannot rise has one node for its value, without peers.
 *
 * `AnchoredCores` follows every vertex to any level, and takes ten times as long over a move.
 */
import {
  degreeOf,
  sharedFloat64Array,
  sharedInt32Array,
  type Graph,
  type Vertex,
} from '../../../src-shared/graph';
import { AdjacencyBuilder, reversed, type Adjacency } from '../basics/adjacency';
import { inRanges, Pace, type Work } from '../basics/work';
import { floorOf, topShellOf } from '../cores/counting';
import type { Node } from '../cores/explorer';
import { highestOf, levelHeldByNeighbors, peeling } from '../cores/peel';
import { verticesIn, type ScaledProblem } from '../problem/problem';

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

/**
 * The node of vertex v at level k is its base + k, for k from its coreness, or the floor, up to its
 * ceiling. Its numbers stand side by side, since a large graph waits for memory at each neighbor.
 */
type Numbering = Int32Array;
const [CORENESS, CEILING, BASE, NODES, STRIDE] = [0, 1, 2, 3, 4];

/**
 * Follows a vertex through at most `depth` rises. With an infinite depth the kernel's gains are
 * exact; with less they are never too high. `isCandidate` has a 1 for each vertex that may be an anchor.
 */
export function* buildKernel(
  problem: ScaledProblem,
  isCandidate: Uint8Array,
  depth: number,
): Work<Kernel> {
  const { graph, values } = problem;
  const order = byShell(problem.coreness);
  const { numbering, nodeCount } = yield* numberNodes(problem, order, isCandidate, depth);
  const need = sharedInt32Array(nodeCount);
  const value = sharedFloat64Array(nodeCount);
  const ownNodes = sharedInt32Array(graph.vertexCount);
  const peers = new AdjacencyBuilder(nodeCount);
  const arcs = new AdjacencyBuilder(graph.vertexCount);
  yield* inRanges(graph.offsets, (start, end) => {
    for (let v = start; v < end; v++) {
      const lowest = numbering[STRIDE * v + CORENESS];
      ownNodes[v] = numbering[STRIDE * v + NODES];
      if (ownNodes[v] > 0) value[numbering[STRIDE * v + BASE] + lowest] = values[v];
      if (isCandidate[v]) addArcs(graph, numbering, v, arcs);
      arcs.endRow();
    }
  });
  yield* new Pace().each(order, (v) => {
    addPeers(graph, numbering, v, peers, need);
    return degreeOf(graph, v);
  });
  const rows = { peers: yield* peers.build(), arcs: yield* arcs.build() };
  return { need, value, ownNodes, ...rows, supporters: yield* reversed(rows.arcs, nodeCount) };
}

function* numberNodes(
  problem: ScaledProblem,
  order: Int32Array,
  isCandidate: Uint8Array,
  depth: number,
): Work<{ numbering: Numbering; nodeCount: number }> {
  const { graph, coreness } = problem;
  const floor = floorOf(problem);
  const lifted = (yield* peeling(graph, verticesIn(isCandidate), floor)).coreness;
  const numbering = new Int32Array(STRIDE * graph.vertexCount);
  // No node above the top shell has a value, or supports one that has.
  const top = topShellOf(problem) + 1;
  yield* inRanges(graph.offsets, (start, end) => {
    for (let v = start; v < end; v++) {
      const lowest = Math.min(Math.max(coreness[v], floor), top);
      const highest = Math.min(lowest + depth, top);
      const reached = isCandidate[v] ? levelHeldByNeighbors(graph, lifted, v, highest) : lifted[v];
      const ceiling = Math.max(lowest, Math.min(reached, highest));
      const nodes = Math.max(ceiling - lowest, lowest < top ? isCandidate[v] : 0);
      numbering[STRIDE * v + CORENESS] = lowest;
      numbering[STRIDE * v + CEILING] = ceiling;
      numbering[STRIDE * v + NODES] = nodes;
    }
  });
  let nodeCount = 0;
  for (const v of order) {
    numbering[STRIDE * v + BASE] = nodeCount - numbering[STRIDE * v + CORENESS];
    nodeCount += numbering[STRIDE * v + NODES];
  }
  return { numbering, nodeCount };
}

/** Nodes are numbered in this order. Peers are then near one another in memory, and moves are quicker. */
function byShell(coreness: Int32Array): Int32Array {
  const starts = new Int32Array(highestOf(coreness) + 2);
  for (let v = 0; v < coreness.length; v++) starts[coreness[v] + 1]++;
  for (let k = 1; k < starts.length; k++) starts[k] += starts[k - 1];
  const order = new Int32Array(coreness.length);
  for (let v = 0; v < coreness.length; v++) order[starts[coreness[v]]++] = v;
  return order;
}

function addPeers(
  { offsets, neighbors }: Graph,
  numbering: Numbering,
  vertex: Vertex,
  peers: AdjacencyBuilder,
  need: Int32Array,
): void {
  const own = STRIDE * vertex;
  if (numbering[own + NODES] > numbering[own + CEILING] - numbering[own + CORENESS]) {
    need[numbering[own + BASE] + numbering[own + CORENESS]] = 1;
    peers.endRow();
  }
  for (let level = numbering[own + CORENESS]; level < numbering[own + CEILING]; level++) {
    const node: Node = numbering[own + BASE] + level;
    let held = 0;
    for (let e = offsets[vertex], end = offsets[vertex + 1]; e < end; e++) {
      const other = STRIDE * neighbors[e];
      // One branch, which is seldom taken, lets the CPU fetch many neighbors at once.
      const holds = +(numbering[other + CORENESS] > level);
      held += holds;
      if (+(numbering[other + CEILING] > level) > holds) peers.add(numbering[other + BASE] + level);
    }
    peers.endRow();
    need[node] = level + 1 - held;
  }
}

function addArcs(
  { offsets, neighbors }: Graph,
  numbering: Numbering,
  anchor: Vertex,
  arcs: AdjacencyBuilder,
): void {
  const own = STRIDE * anchor;
  const ceiling = numbering[own + CEILING];
  for (let i = 0; i < numbering[own + NODES]; i++)
    arcs.add(numbering[own + BASE] + numbering[own + CORENESS] + i);
  for (let e = offsets[anchor], end = offsets[anchor + 1]; e < end; e++) {
    const other = STRIDE * neighbors[e];
    // Below its ceiling the anchor gives support through its own nodes.
    const lowest = Math.max(numbering[other + CORENESS], ceiling);
    for (let level = lowest; level < numbering[other + CEILING]; level++)
      arcs.add(numbering[other + BASE] + level);
  }
}

/**
 * A kernel cut down to a few candidates. It has only the nodes that they can change, so moves in it are quick.
 * Its anchors are places in `candidates`, where a null supports nobody. `least` is each node's margin
 * without them, counting only peers that stay. `most` is below 0 for a node that goes even with them all.
 */
export function* narrowed(
  kernel: Kernel,
  candidates: readonly (Vertex | null)[],
  least: Int32Array,
  most: Int32Array,
): Work<Omit<Kernel, 'supporters'>> {
  const { nodes, place } = openNodes(kernel, least, most);
  const peers = new AdjacencyBuilder(nodes.length);
  for (const node of nodes) copyRow(kernel.peers, node, place, peers);
  const arcs = new AdjacencyBuilder(candidates.length);
  const ownNodes = new Int32Array(candidates.length);
  candidates.forEach((vertex, candidate) => {
    if (vertex === null) return arcs.endRow();
    copyRow(kernel.arcs, vertex, place, arcs);
    const first = kernel.arcs.offsets[vertex];
    for (let e = first; e < first + kernel.ownNodes[vertex]; e++) {
      ownNodes[candidate] += +(place[kernel.arcs.targets[e]] >= 0);
    }
  });
  return {
    need: Int32Array.from(nodes).map((node) => -least[node]),
    value: Float64Array.from(nodes).map((node) => kernel.value[node]),
    peers: yield* peers.build(),
    arcs: yield* arcs.build(),
    ownNodes,
  };
}

/**
 * The nodes that go at the `least` support and stay at the `most`, if any value hangs on them. They are
 * found breadth first, which puts peers side by side in memory. `place` is -1 for all others.
 */
function openNodes(
  { value, peers: { offsets, targets } }: Kernel,
  least: Int32Array,
  most: Int32Array,
): { nodes: Node[]; place: Int32Array } {
  const place = new Int32Array(value.length).fill(-1);
  const nodes: Node[] = [];
  function visit(node: Node): void {
    if (place[node] < 0 && least[node] < 0 && most[node] >= 0) place[node] = nodes.push(node) - 1;
  }
  for (let first = 0, next = 0; first < value.length; first++) {
    if (value[first] > 0) visit(first);
    for (; next < nodes.length; next++) {
      for (let e = offsets[nodes[next]]; e < offsets[nodes[next] + 1]; e++) visit(targets[e]);
    }
  }
  return { nodes, place };
}

function copyRow(
  { offsets, targets }: Adjacency,
  row: number,
  place: Int32Array,
  copy: AdjacencyBuilder,
): void {
  for (let e = offsets[row], end = offsets[row + 1]; e < end; e++) {
    if (place[targets[e]] >= 0) copy.add(place[targets[e]]);
  }
  copy.endRow();
}
