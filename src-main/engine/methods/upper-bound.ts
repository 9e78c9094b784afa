/** UB (the paper's section 7.1): the vertices with the highest bound on their gain. */
import { layersOf } from '../structure/layers';
import { shellBounds } from '../structure/upstair-bounds';
import type { MethodInput, MethodRun } from './method';
import { byScore } from './parts/by-ranking';

export function upperBound(input: MethodInput): MethodRun {
  const { graph, keep } = input.problem;
  return byScore(input, function* () {
    return yield* shellBounds(yield* layersOf(graph, keep));
  });
}
