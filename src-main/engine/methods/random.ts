/** Eligible vertices by chance: the floor that any method should beat. */
import type { Vertex } from '../../../src-shared/graph';
import { Random } from '../basics/random';
import type { Work } from '../basics/work';
import { verticesIn } from '../problem/problem';
import type { MethodInput, MethodRun } from './method';
import { byRanking, takeHighest } from './parts/by-ranking';

export function random(input: MethodInput): MethodRun {
  const { problem, settings } = input;
  function rank(): Work<Vertex[]> {
    const scores = new Int32Array(problem.graph.vertexCount);
    const shuffled = new Random(settings.seed).shuffle(verticesIn(problem.eligible));
    shuffled.forEach((vertex, place) => (scores[vertex] = -place));
    return takeHighest(problem, scores);
  }
  return byRanking(input, { rank });
}
