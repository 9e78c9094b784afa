import fc from 'fast-check';
import { Attribution } from '../../src-main/engine/analysis/attribution';
import { Random } from '../../src-main/engine/basics/random';
import type { Graph } from '../../src-shared/graph';
import { anyProblem, budget, problemOf, range, seeds } from './graphs';

export function attributionOf(graph: Graph, anchors: number[]) {
  return new Attribution(problemOf(graph, budget(anchors.length)), anchors);
}

/** Any anchors on any small graph, with or without values. */
export function anyList(maxSize = 40, maxAnchors = 12) {
  return fc.tuple(anyProblem({ maxSize }), seeds).map(([problem, seed]) => {
    const random = new Random(seed);
    const vertices = random.shuffle(range(problem.graph.vertexCount));
    return new Attribution(problem, vertices.slice(0, random.below(maxAnchors + 1)));
  });
}
