/** Deg (the paper's section 7.1): the vertices with the most neighbors. */
import { degreeOf } from '../../../src-shared/graph';
import type { MethodInput, MethodRun } from './method';
import { byRanking, takeHighest } from './parts/by-ranking';

export function degree(input: MethodInput): MethodRun {
  const { problem } = input;
  const degrees = problem.coreness.map((_, v) => degreeOf(problem.graph, v));
  return byRanking(input, { rank: () => takeHighest(problem, degrees) });
}
