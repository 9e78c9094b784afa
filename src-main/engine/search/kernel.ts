/**
 * The part of a graph that matters when anchors come from given candidates.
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
import { degreeOf, highestDegreeOf, type Graph, type Vertex } from '../../../src-shared/graph';
import { AdjacencyBuilder, reversed, type Adjacency } from '../basics/adjacency';
import { forThreads } from '../basics/threads';
import { inRanges, Pace, type Work } from '../basics/work';
import { floorOf, topShellOf } from '../cores/counting';
import type { Node } from '../cores/explorer';
import type { Scored } from '../cores/lanes/scene';
import { ANCHORED, HIGHEST_ROUGH, levelHeldByNeighbors, type RoughLevels } from '../cores/peel';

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

/** All that scoring needs. Only the search's moves ask who supports a node. */
export type KernelRows = Omit<Kernel, 'supporters'>;

/** The node of vertex v at level k is its base + k, for k from its coreness, or the floor, up to its ceiling. */
interface Numbering {
  /** A vertex's four numbers stand side by side, since a large graph waits for memory at each neighbor. */
  readonly ranges: Int32Array;
  readonly roughCoreness: RoughLevels;
  readonly roughCeiling: RoughLevels;
  /** The vertices that have nodes, in the order of those. */
  readonly owners: Int32Array;
  readonly nodeCount: number;
}
const [CORENESS, CEILING, BASE, NODES, STRIDE] = [0, 1, 2, 3, 4];

/**
 * Follows a vertex through at most `depth` rises. With an infinite depth the kernel's gains are
 * exact; with less they are never too high. `lifted` is the coreness with every candidate anchored, from the problem's floor.
 */
export function* buildKernel(problem: Scored, lifted: Int32Array, depth: number): Work<KernelRows> {
  const { graph, values } = problem;
  const numbering = yield* numberNodes(problem, lifted, depth);
  const { ranges, owners, nodeCount } = numbering;
  const need = forThreads(Int32Array, nodeCount);
  const value = forThreads(Float64Array, nodeCount);
  const ownNodes = forThreads(Int32Array, graph.vertexCount);
  const peers = new AdjacencyBuilder(nodeCount);
  const arcs = new AdjacencyBuilder(graph.vertexCount);
  const near = new Int32Array(highestDegreeOf(graph));
  yield* new Pace().each(owners, (v) => {
    ownNodes[v] = ranges[STRIDE * v + NODES];
    value[ranges[STRIDE * v + BASE] + ranges[STRIDE * v + CORENESS]] = values[v];
    addPeers(graph, numbering, v, near, peers, need);
    return degreeOf(graph, v);
  });
  yield* inRanges(graph.offsets, (start, end) => {
    for (let v = start; v < end; v++) {
      if (lifted[v] === ANCHORED) addArcs(graph, numbering, v, arcs);
      arcs.endRow();
    }
  });
  return { need, value, ownNodes, peers: yield* peers.build(), arcs: yield* arcs.build() };
}

export function* withSupporters(rows: KernelRows): Work<Kernel> {
  return { ...rows, supporters: yield* reversed(rows.arcs, rows.need.length) };
}

function* numberNodes(problem: Scored, lifted: Int32Array, depth: number): Work<Numbering> {
  const { graph, coreness } = problem;
  const floor = floorOf(problem);
  const ranges = new Int32Array(STRIDE * graph.vertexCount);
  const roughCoreness = new Uint8ClampedArray(graph.vertexCount);
  const roughCeiling = new Uint8ClampedArray(graph.vertexCount);
  const withNodes = new Int32Array(graph.vertexCount);
  let count = 0;
  // No node above the top shell has a value, or supports one that has.
  const top = topShellOf(problem) + 1;
  yield* inRanges(graph.offsets, (start, end) => {
    for (let v = start; v < end; v++) {
      const lowest = Math.min(Math.max(coreness[v], floor), top);
      const highest = Math.min(lowest + depth, top);
      const isCandidate = lifted[v] === ANCHORED;
      const reached = isCandidate ? levelHeldByNeighbors(graph, lifted, v, highest) : lifted[v];
      const ceiling = Math.max(lowest, Math.min(reached, highest));
      const nodes = Math.max(ceiling - lowest, +(isCandidate && lowest < top));
      ranges[STRIDE * v + CORENESS] = roughCoreness[v] = lowest;
      ranges[STRIDE * v + CEILING] = roughCeiling[v] = ceiling;
      ranges[STRIDE * v + NODES] = nodes;
      if (nodes > 0) withNodes[count++] = v;
    }
  });
  const owners = byShell(withNodes.subarray(0, count), coreness, top);
  let nodeCount = 0;
  for (let i = 0; i < count; i++) {
    const own = STRIDE * owners[i];
    ranges[own + BASE] = nodeCount - ranges[own + CORENESS];
    nodeCount += ranges[own + NODES];
  }
  return { ranges, roughCoreness, roughCeiling, owners, nodeCount };
}

/** Nodes are numbered in this order. Peers are then near one another in memory, and moves are quicker. */
function byShell(vertices: Int32Array, coreness: Int32Array, top: number): Int32Array {
  const starts = new Int32Array(top + 1);
  for (let i = 0; i < vertices.length; i++) starts[coreness[vertices[i]] + 1]++;
  for (let k = 1; k < starts.length; k++) starts[k] += starts[k - 1];
  const order = new Int32Array(vertices.length);
  for (let i = 0; i < vertices.length; i++) order[starts[coreness[vertices[i]]]++] = vertices[i];
  return order;
}

/** `near` is scratch space. */
function addPeers(
  { offsets, neighbors }: Graph,
  { ranges, roughCoreness, roughCeiling }: Numbering,
  vertex: Vertex,
  near: Int32Array,
  peers: AdjacencyBuilder,
  need: Int32Array,
): void {
  const own = STRIDE * vertex;
  const lowest = ranges[own + CORENESS];
  const ceiling = ranges[own + CEILING];
  if (lowest === ceiling) {
    need[ranges[own + BASE] + lowest] = 1;
    return peers.endRow();
  }
  // Most neighbors hold the vertex at all its levels, or at none. Without a branch, the CPU fetches many at once.
  const tooLow = Math.min(lowest, HIGHEST_ROUGH - 1);
  let sure = 0;
  let nearCount = 0;
  for (let e = offsets[vertex], end = offsets[vertex + 1]; e < end; e++) {
    const neighbor = (near[nearCount] = neighbors[e]);
    const holds = +(roughCoreness[neighbor] >= ceiling);
    sure += holds;
    nearCount += +(roughCeiling[neighbor] > tooLow) - holds;
  }
  for (let level = lowest; level < ceiling; level++) {
    let held = sure;
    for (let i = 0; i < nearCount; i++) {
      const other = STRIDE * near[i];
      if (ranges[other + CORENESS] > level) held++;
      else if (ranges[other + CEILING] > level) peers.add(ranges[other + BASE] + level);
    }
    peers.endRow();
    need[ranges[own + BASE] + level] = level + 1 - held;
  }
}

function addArcs(
  { offsets, neighbors }: Graph,
  { ranges, roughCeiling }: Numbering,
  anchor: Vertex,
  arcs: AdjacencyBuilder,
): void {
  const own = STRIDE * anchor;
  const ceiling = ranges[own + CEILING];
  for (let i = 0; i < ranges[own + NODES]; i++)
    arcs.add(ranges[own + BASE] + ranges[own + CORENESS] + i);
  // Below its ceiling the anchor gives support through its own nodes.
  const tooLow = Math.min(ceiling, HIGHEST_ROUGH - 1);
  for (let e = offsets[anchor], end = offsets[anchor + 1]; e < end; e++) {
    if (roughCeiling[neighbors[e]] <= tooLow) continue;
    const other = STRIDE * neighbors[e];
    const lowest = Math.max(ranges[other + CORENESS], ceiling);
    for (let level = lowest; level < ranges[other + CEILING]; level++)
      arcs.add(ranges[other + BASE] + level);
  }
}

/**
 * A kernel cut down to a few candidates. It has only the nodes that they can change, so moves in it are quick.
 * Its anchors are places in `candidates`, where a null supports nobody. `least` is each node's margin
 * without them, counting only peers that stay. `most` is below 0 for a node that goes even with them all.
 */
export function* narrowed(
  kernel: KernelRows,
  candidates: readonly (Vertex | null)[],
  least: Int32Array,
  most: Int32Array,
): Work<KernelRows> {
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
  { value, peers: { offsets, targets } }: KernelRows,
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
