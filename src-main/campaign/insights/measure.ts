import type { Vertex } from '../../../src-shared/graph';
import type { Expectation } from '../../../src-shared/solution';
import { Sampler, type Effort } from '../../engine/analysis/expectation';
import type { Threads } from '../../engine/basics/threads';
import { complete } from '../../engine/basics/work';
import { scaleUncertainProblem, type Problem } from '../../engine/problem/problem';

export function measure(
  problem: Problem,
  anchors: readonly Vertex[],
  threads: Threads,
  effort?: Effort,
): Promise<Expectation> {
  return complete(
    new Sampler(scaleUncertainProblem(problem), threads, effort).expectationOf(anchors),
  );
}
