/** The paper's definitions, computed as plainly as they can be, to hold the compared methods to. */
import type { ScaledProblem } from '../../src-main/engine/problem/problem';
import { plainCoreness } from '../../src-main/engine/problem/verifier';
import { neighborsOf, type Graph } from '../../src-shared/graph';
import { range } from './graphs';

export const sum = (numbers: readonly number[]) => numbers.reduce((a, b) => a + b, 0);
export const around = (graph: Graph, vertex: number) => [...neighborsOf(graph, vertex)];

export const plainBudget = ({ goal }: ScaledProblem) =>
  goal.kind === 'budget' ? goal.amount : Infinity;
export const plainTarget = ({ goal }: ScaledProblem) =>
  goal.kind === 'target' ? goal.amount : Infinity;

export function candidatesOf({ eligible }: ScaledProblem, anchors: readonly number[] = []) {
  return range(eligible.length).filter((v) => eligible[v] && !anchors.includes(v));
}

/** Everything that can be reached from `start`, itself included. */
export function reachable(start: number, next: (vertex: number) => number[]) {
  const reached = new Set([start]);
  for (const vertex of reached) for (const other of next(vertex)) reached.add(other);
  return [...reached];
}

/** Section 5.1: layers, successive neighbors, upstair paths and both kinds of component. */
export function plainLayers(graph: Graph, anchors: readonly number[] = []) {
  const coreness = plainCoreness(graph, anchors);
  const vertices = range(graph.vertexCount).filter((v) => !anchors.includes(v));
  const layer = coreness.map(() => Infinity);
  for (let batch = 1; vertices.some((v) => layer[v] === Infinity); batch++) {
    const isLeftFor = (u: number, v: number) =>
      coreness[u] > coreness[v] || (coreness[u] === coreness[v] && layer[u] === Infinity);
    const leaving = vertices.filter(
      (v) =>
        layer[v] === Infinity &&
        around(graph, v).filter((u) => isLeftFor(u, v)).length <= coreness[v],
    );
    for (const v of leaving) layer[v] = batch;
  }

  const isAbove = (u: number, v: number) =>
    !anchors.includes(u) &&
    (coreness[u] > coreness[v] || (coreness[u] === coreness[v] && layer[u] > layer[v]));
  const successive = (v: number) => around(graph, v).filter((u) => isAbove(u, v));
  const climb = (v: number) => successive(v).filter((u) => coreness[u] === coreness[v]);
  const pathsInShell = (v: number): number => 1 + sum(climb(v).map(pathsInShell));
  const shellComponent = (v: number) =>
    reachable(v, (u) => around(graph, u).filter((w) => coreness[w] === coreness[v]));

  function boundIn(v: number, component: number[]): number {
    const seeds = successive(v).filter((u) => component.includes(u));
    const paths = sum(seeds.map((u) => 1 + boundIn(u, component)));
    return Math.min(component.filter((u) => isAbove(u, v)).length, paths);
  }

  return {
    vertices,
    successive,
    shellComponent,
    treeNode: (v: number) =>
      reachable(v, (u) => around(graph, u).filter((w) => coreness[w] >= coreness[v])).filter(
        (u) => coreness[u] === coreness[v],
      ),
    upstairDag: (v: number) => reachable(v, (u) => (u === v ? successive(u) : climb(u))),
    pathCount: (v: number) => 1 + sum(successive(v).map(pathsInShell)),
    shellBound(v: number) {
      const firsts = new Set(successive(v).map((u) => Math.min(...shellComponent(u))));
      return 1 + sum([...firsts].map((first) => boundIn(v, shellComponent(first))));
    },
  };
}

/** The distance and the number of shortest paths between each pair, from the counts of walks. */
export function plainShortestPaths(graph: Graph) {
  const vertices = range(graph.vertexCount);
  return vertices.map((source) => {
    const found = vertices.map(() => ({ distance: Infinity, paths: 0 }));
    let walks = vertices.map((v) => +(v === source));
    for (const distance of vertices) {
      for (const v of vertices)
        if (found[v].paths === 0 && walks[v] > 0) found[v] = { distance, paths: walks[v] };
      walks = vertices.map((v) => sum(around(graph, v).map((u) => walks[u])));
    }
    return found;
  });
}

/** Each list of the kept vertices and some eligible ones that costs at most `mostCost`. */
export function* everyList(scaled: ScaledProblem, mostCost: number) {
  function* extend(list: number[], open: number[]): Generator<number[]> {
    if (sum(list.map((v) => scaled.costs[v])) > mostCost) return;
    yield list;
    for (const [i, v] of open.entries()) yield* extend([...list, v], open.slice(i + 1));
  }
  yield* extend([...scaled.keep], candidatesOf(scaled));
}

export function* permutations(items: number[]): Generator<number[]> {
  if (items.length === 0) yield [];
  for (const first of items)
    for (const rest of permutations(items.filter((item) => item !== first))) yield [first, ...rest];
}
