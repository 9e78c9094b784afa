/** Core (the paper's section 7.1): the vertices of highest coreness. */
import type { MethodInput, MethodRun } from './method';
import { byRanking, takeHighest } from './parts/by-ranking';

export function coreness(input: MethodInput): MethodRun {
  const { problem } = input;
  return byRanking(input, { rank: () => takeHighest(problem, problem.coreness) });
}
