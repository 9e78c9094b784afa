import { Random } from '../../../src-main/engine/basics/random';
import { neighborsOf, sharedInt32Array, type Graph, type Vertex } from '../../../src-shared/graph';

/**
 * A small graph as in the paper's Exp 6: take a random vertex, then all neighbors of each vertex
 * taken, until there are `size`. The result is the subgraph that they induce.
 */
export function extract(graph: Graph, size: number, seed: number): Graph {
  const random = new Random(seed);
  const wanted = Math.min(size, graph.vertexCount);
  const taken = new Set<Vertex>();
  while (taken.size < wanted) {
    // A set's iterator also visits what is added on the way.
    const reached = new Set([random.below(graph.vertexCount)]);
    for (const vertex of reached) {
      if (taken.add(vertex).size === wanted) break;
      // Sorted first, so that the order of the file's rows does not matter.
      for (const next of random.shuffle(neighborsOf(graph, vertex).toSorted())) reached.add(next);
    }
  }
  const members = [...taken].sort((a, b) => a - b);
  return inducedBy(graph, members);
}

function inducedBy(graph: Graph, members: Vertex[]): Graph {
  const renumbered = new Map(members.map((vertex, i) => [vertex, i]));
  const lists = members.map((vertex) =>
    [...neighborsOf(graph, vertex)].flatMap((neighbor) => renumbered.get(neighbor) ?? []),
  );
  const offsets = sharedInt32Array(members.length + 1);
  lists.forEach((list, v) => (offsets[v + 1] = offsets[v] + list.length));
  const neighbors = sharedInt32Array(offsets[members.length]);
  neighbors.set(lists.flat());
  return { vertexCount: members.length, edgeCount: neighbors.length / 2, offsets, neighbors };
}
