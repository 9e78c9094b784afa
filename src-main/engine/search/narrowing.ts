/** A kernel cut down to a few candidates. It has only the nodes that they can change, so moves in it are quick. */
import type { Vertex } from '../../../src-shared/graph';
import { AdjacencyBuilder, type Adjacency } from '../basics/adjacency';
import type { Work } from '../basics/work';
import type { Node } from '../cores/explorer';
import type { Kernel } from './kernel';

/**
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
