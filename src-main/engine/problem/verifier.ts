/**
 * The definitions, computed as plainly as they can be. Tests and the benchmark hold every fast
 * algorithm to these, so nothing here shares code with one.
 */
import { degreeOf, neighborsOf, type Graph, type Vertex } from '../../../src-shared/graph';
import type { ScaledProblem } from './problem';

/** Each vertex's coreness by Definitions 1 and 2; infinite for anchors. */
export function plainCoreness(graph: Graph, anchors: readonly Vertex[] = []): number[] {
  const coreness = new Array<number>(graph.vertexCount).fill(Infinity);
  const anchored = new Set(anchors);
  let left = [...coreness.keys()].filter((vertex) => !anchored.has(vertex));
  const support = coreness.map((_, vertex) => degreeOf(graph, vertex));
  for (let k = 0; left.length > 0;) {
    const leaving = left.filter((vertex) => support[vertex] <= k);
    for (const vertex of leaving) {
      coreness[vertex] = k;
      for (const neighbor of neighborsOf(graph, vertex)) support[neighbor]--;
    }
    left = left.filter((vertex) => coreness[vertex] === Infinity);
    if (leaving.length === 0) k++;
  }
  return coreness;
}

/** Definition 4 or, under a core, the anchored k-core of Bhawalkar and others. */
export function plainCounts(core: number | null, before: number, after: number): boolean {
  return core === null ? after > before : before < core && after >= core;
}

/** Each vertex that counts, at its value. */
export function plainGain(
  { graph, coreness, core, values }: ScaledProblem,
  anchors: readonly Vertex[],
): number {
  return plainCoreness(graph, anchors).reduce(
    (sum, after, v) => sum + (plainCounts(core, coreness[v], after) ? values[v] : 0),
    0,
  );
}

export type Tie = readonly [Vertex, Vertex];

export function plainTies(graph: Graph): Tie[] {
  const vertices = Array.from({ length: graph.vertexCount }, (_, vertex) => vertex);
  return vertices.flatMap((v) =>
    [...neighborsOf(graph, v)].filter((u) => v < u).map((u): Tie => [v, u]),
  );
}

/**
 * The gain where only these ties are left and these members leave, unless they are anchors. It counts
 * against the coreness that the scenario has without anchors. One who has left has no ties, and so no coreness.
 */
export function plainScenarioGain(
  problem: ScaledProblem,
  ties: readonly Tie[],
  leavers: ReadonlySet<Vertex> = new Set(),
): (anchors: readonly Vertex[]) => number {
  const scenarioWith = (anchors: readonly Vertex[]): ScaledProblem =>
    plainScenario(
      problem,
      ties.filter((tie) => tie.every((v) => !leavers.has(v) || anchors.includes(v))),
    );
  const alone = scenarioWith([]);
  return (anchors) => {
    const { graph } = anchors.some((anchor) => leavers.has(anchor)) ? scenarioWith(anchors) : alone;
    return plainGain({ ...alone, graph }, anchors);
  };
}

function plainScenario(problem: ScaledProblem, ties: readonly Tie[]): ScaledProblem {
  const { vertexCount } = problem.graph;
  const lists = Array.from({ length: vertexCount }, (): Vertex[] => []);
  for (const [v, u] of ties) {
    lists[v].push(u);
    lists[u].push(v);
  }
  const offsets = new Int32Array(vertexCount + 1);
  lists.forEach((list, v) => (offsets[v + 1] = offsets[v] + list.length));
  const graph = {
    vertexCount,
    edgeCount: ties.length,
    offsets,
    neighbors: Int32Array.from(lists.flat()),
  };
  return { ...problem, graph, coreness: Int32Array.from(plainCoreness(graph)) };
}

/** Tries every vertex in every round. */
export function plainGreedy(
  problem: ScaledProblem,
  gainOf = (anchors: readonly Vertex[]): number => plainGain(problem, anchors),
): Vertex[] {
  const { costs, eligible, keep, goal } = problem;
  const [budget, target] =
    goal.kind === 'budget' ? [goal.amount, Infinity] : [Infinity, goal.amount];
  const costOf = (anchors: Vertex[]): number => anchors.reduce((sum, v) => sum + costs[v], 0);

  function bestAddition(
    anchors: Vertex[],
    merit: (gain: number, cost: number) => number,
  ): Vertex[] | null {
    const gain = gainOf(anchors);
    const spent = costOf(anchors);
    let best: Vertex[] | null = null;
    let bestMerit = 0;
    for (let v = 0; v < eligible.length && gain < target; v++) {
      if (!eligible[v] || anchors.includes(v) || spent + costs[v] > budget) continue;
      const found = merit(gainOf([...anchors, v]) - gain, costs[v]);
      if (found > bestMerit) [best, bestMerit] = [[...anchors, v], found];
    }
    return best;
  }

  function fill(anchors: Vertex[]): Vertex[] {
    const longer = bestAddition(anchors, (gain, cost) => gain / cost);
    return longer ? fill(longer) : anchors;
  }

  /** Each list that one more anchor would bring to the target, as gain is credited only up to it. */
  function finishes(anchors: Vertex[]): Vertex[][] {
    const needed = target - gainOf(anchors);
    const cheapest = bestAddition(anchors, (gain, cost) => (gain >= needed ? 1 / cost : 0));
    const price = cheapest ? costOf(cheapest) - costOf(anchors) : NaN;
    const finished = bestAddition(anchors, (gain, cost) => (cost === price ? gain : 0));
    const longer = bestAddition(anchors, (gain, cost) => Math.min(gain, needed) / cost);
    return finished && longer ? [finished, ...finishes(longer)] : [];
  }

  const byRatio = fill([...keep]);
  const costsDiffer = new Set(costs.filter((_, v) => eligible[v])).size > 1;
  if (costsDiffer && byRatio.length > keep.length && gainOf(byRatio) >= target)
    return finishes(byRatio.slice(0, -1)).sort((a, b) => costOf(a) - costOf(b))[0];
  const single = goal.kind === 'budget' ? bestAddition([...keep], (gain) => gain) : null;
  return single && gainOf(single) > gainOf(byRatio) ? fill(single) : byRatio;
}
