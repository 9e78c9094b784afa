/**
 * The definitions, computed as plainly as they can be. Tests and the benchmark hold every fast
 * algorithm to these, so nothing here shares code with one.
 */
import { neighborsOf, type Graph, type Vertex } from '../../../src-shared/graph';
import type { ScaledProblem } from './problem';

/** Each vertex's coreness by Definitions 1 and 2; infinite for anchors. */
export function plainCoreness(graph: Graph, anchors: readonly Vertex[] = []): number[] {
  const coreness = new Array<number>(graph.vertexCount).fill(Infinity);
  const anchored = new Set(anchors);
  let left = [...coreness.keys()].filter((vertex) => !anchored.has(vertex));
  const support = (vertex: Vertex): number =>
    neighborsOf(graph, vertex).reduce(
      (sum, neighbor) => sum + (coreness[neighbor] === Infinity ? 1 : 0),
      0,
    );
  for (let k = 0; left.length > 0;) {
    const leaving = left.filter((vertex) => support(vertex) <= k);
    for (const vertex of leaving) coreness[vertex] = k;
    left = left.filter((vertex) => coreness[vertex] === Infinity);
    if (leaving.length === 0) k++;
  }
  return coreness;
}

/** Definition 4, with each counted vertex at its value. */
export function plainGain(
  { graph, coreness, values }: ScaledProblem,
  anchors: readonly Vertex[],
): number {
  return plainCoreness(graph, anchors).reduce(
    (sum, after, v) => sum + (after > coreness[v] ? values[v] : 0),
    0,
  );
}

/** Tries every vertex in every round. */
export function plainGreedy(problem: ScaledProblem): Vertex[] {
  const { costs, eligible, keep, budget, target } = problem;

  function bestAddition(
    anchors: Vertex[],
    merit: (gain: number, cost: number) => number,
  ): Vertex[] | null {
    const gain = plainGain(problem, anchors);
    const spent = anchors.reduce((sum, anchor) => sum + costs[anchor], 0);
    let best: Vertex[] | null = null;
    let bestMerit = 0;
    for (let v = 0; v < eligible.length && gain < target; v++) {
      if (!eligible[v] || anchors.includes(v) || spent + costs[v] > budget) continue;
      const found = merit(plainGain(problem, [...anchors, v]) - gain, costs[v]);
      if (found > bestMerit) [best, bestMerit] = [[...anchors, v], found];
    }
    return best;
  }

  function fill(anchors: Vertex[]): Vertex[] {
    const longer = bestAddition(anchors, (gain, cost) => gain / cost);
    return longer ? fill(longer) : anchors;
  }

  const byRatio = fill([...keep]);
  const single = target === Infinity ? bestAddition([...keep], (gain) => gain) : null;
  return single && plainGain(problem, single) > plainGain(problem, byRatio)
    ? fill(single)
    : byRatio;
}
